# Loads fish completion for __NAME__ on the first TAB. __MARK__

source ./loader-table.fish
source ./hint.fish

# Sets $executable to the copy of the program that $line would run.
function tw_locate -S
    set executable __NAME__
    if not string match -q -- '__NAME__ *' $line
        printf %s $line | read -lzat words
        set -l variable
        set -l rest
        string match -rq -- '^(?<executable>(?!\w+=)(.*/)?\Q__NAME__\E)$' $words __NAME__
        if string match -rq -- '^(?:~|\{?\$(?<variable>\w+)\}?)/(?<rest>.*)' $executable
            test -n "$variable"; or set variable HOME
            set executable "$$variable/$rest"
        end
    end
    set executable (command -s -- $executable); or return
    string match -q -- '/*' $executable; or set executable $PWD/$executable
    return 0
end

function tw_load
    set -l line "$(commandline -pc)"
    set -l executable
    tw_locate; or return
    set -l project ''
    set -l caller __RELAY__
    set -q caller[1]; or set caller $executable __FLAG__
    __PERPROJECT__; and tw_allowed_project
    if tw_table 10
        __MAIN__ $line
    else if test "$tw_cache_state" = reading; and string match -rq -- '\s(-\S*)?$' $line
        # Succeed with no candidates, so that fish does not draw a list of files over the hint.
        set -g _tabwright_sorted
        set -g _tabwright_ordered
        tw_hint __READING__
        return 0
    else
        return 1
    end
end
