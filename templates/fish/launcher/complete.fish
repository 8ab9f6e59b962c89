# The launcher hook's work on a TAB in fish. __MARK__
# A line goes to the tool that it would run, or to the rules that the launcher had before.
# The functions marked -S share the locals of tw_launch.

# The first condition of every rule. It leaves the candidates in $_tabwright_sorted or $_tabwright_ordered,
# sets $tw_passes if the earlier rules apply, and $tw_files if fish may add files.
function tw_launch -a launcher
    set -g _tabwright_sorted
    set -g _tabwright_ordered
    set -g tw_passes 1
    set -g tw_files 1
    set -l line "$(commandline -pc)"
    set -l assignments
    set -l words
    set -l cur
    set -l runs
    set -l name
    set -l args
    set -l start .
    set -l elsewhere
    set -l hint
    set -l command
    set -l allowed_tools

    tw_split_line
    tw_read_launcher; and test -d $start; or return 0
    set -l folder "$(builtin realpath $start)"
    if test -z "$name"
        tw_offer_names
    else if tw_find_tool
        set tw_passes
        set tw_files
        set -l before $assignments $command $args
        __MAIN__ "$before $cur"
    else if set -q hint[1]; and tw_wants_hint
        # A list would be drawn over the hint.
        set tw_passes
        set tw_files
        tw_hint $hint
    end
    return 0
end

# While a file's name is typed, the hint would be in the way.
function tw_wants_hint -S
    test "$TABWRIGHT_HINTS" != 0; and string match -rq -- '^(-|$)' "$cur"
end

source ./line.fish
source ./project.fish
source ./scripts.fish
source ./allowed.fish
source ./earlier.fish
source ../loader-table.fish
source ../hint.fish
