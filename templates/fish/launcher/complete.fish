# The launcher hook's work on a TAB in fish. __MARK__
# The line's row in the project's table says what to do: hand the line to a tool, list names, or pass the TAB on to
# the rules that the launcher had before. The functions marked -S share the locals of tw_launch.

# The first condition of every rule. It leaves the candidates in $_tabwright_sorted or $_tabwright_ordered,
# sets $tw_passes if the rival rules apply, and $tw_files if fish may add files.
function tw_launch -a launcher
    set -g _tabwright_sorted
    set -g _tabwright_ordered
    set -g tw_passes 1
    set -g tw_files 1
    set -l line "$(commandline -pc)"
    # Under LANG=C, `pwd -P` would garble a name outside ASCII.
    set -l folder "$(builtin realpath .)"
    set -l assignments
    set -l words
    set -l cur
    set -l row
    set -l rest
    set -l hint
    set -l command
    set -l allowed_tools

    tw_split_line
    tw_find_row; or return 0
    # With the option f, the hint waits for a dash: it would take the place of the files.
    test $row[1] = hint; and test "$row[2]$cur" != -f; and set hint $row[3]
    if test $row[1] = list
        tw_offer_names
    else if test $row[1] = tool; and tw_load_tool
        set tw_passes
        set tw_files
        set -l before $assignments $command $rest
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
source ./row.fish
source ./tool.fish
source ./names.fish
source ./allowed.fish
source ./advise.fish
source ./rival.fish
source ../loader-table.fish
source ../hint.fish
