# Loads fish completion for __NAME__ on the first TAB. __MARK__

source ./loader-table.fish
source ./hint.fish

# A shell function of the program's name may put the program on PATH only when it is first called, as with a lazily
# loaded nvm. If there is such a function, this sets $executable to the copy whose table was saved last.
function tw_last_copy -S
    functions -q __NAME__; or return
    set -l root ~/.cache
    string match -q -- '/*' "$XDG_CACHE_HOME"; and set root $XDG_CACHE_HOME
    read -l list newest stamp real bin scope </dev/null
    for list in $root/tabwright/__NAME__/fish*%__NAME__/watch
        test -r $list; and read -L stamp real bin scope <$list; or continue
        test -z "$scope" -a -x "$bin/__NAME__"; and not string match -q -- '*/node_modules/*' $bin; or continue
        test -n "$newest"; and $_tabwright_test $newest -nt $list; and continue
        set newest $list
        set executable $bin/__NAME__
    end
    test -n "$newest"
end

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
    set -l typed $executable
    if not set executable (command -s -- $typed)
        test "$typed" = __NAME__; and tw_last_copy
        return
    end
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
