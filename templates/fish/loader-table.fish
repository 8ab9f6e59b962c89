# Keeps one executable's table up to date, and loads it. The functions share the locals of tw_table, at the end.
# Even builtins are slow in fish, so a TAB takes only one `read` and one comparison if nothing has changed.

set -g tw_cache_loaded
set -g tw_cache_asked
set -g tw_cache_last
set -g tw_cache_tests
set -g tw_cache_state

# The builtin `test` can compare files only from fish 3.6 on. Older versions use the external one.
set -g _tabwright_test test
string match -rq '^3\.[0-5]\.' $version; and set _tabwright_test env test

# Succeeds if $folder holds a table for this copy of the program, even out of date.
# Sets $kind to "shim" if the executable is a shim, or "fixed" if not, and $listed to the watch list's first line.
function tw_cache_holds -S
    test -r $folder/table; and read stamp <$folder/table; or return
    set -l bin
    set -l scope
    test -r $folder/watch; and read -L listed real bin scope kind <$folder/watch; or return
    test "$project" = "$scope"; or $_tabwright_test "$project" -ef "$scope"; or return
    $_tabwright_test "$parent/" -ef $bin; and return
    # In node_modules the same file is not enough: projects may hard-link it, yet have different dependencies.
    not string match -q -- '*/node_modules/*' $executable; and $_tabwright_test $executable -ef $real
end

# Sets $folder to a table saved under another path to this executable. With none, picks an unused folder and fails.
function tw_cache_search -S
    for other in $root/fish*%$file
        set folder $other
        tw_cache_holds; and return
    end
    # The key keeps only a path's last 80 characters, so two paths can collide. Number the folder if so.
    set -l number 1
    set folder $root/fish$key
    while test -e $folder/watch
        set number (math $number + 1)
        set folder $root/fish$number$key
    end
    return 1
end

# Prints the arguments with which `test` succeeds while each path in the watch list $list was modified between its two
# times, or is still missing if they are -1. $times is the folder of the time markers.
function tw_cache_print_tests -a times list
    set -l lines (string split \n -- $list)
    string replace -rf -- '^-1 -1 (.*)' '-a\n!\n-e\n$1' $lines
    # The folder is put in as plain text, in a step of its own.
    string replace -rf -- '^(\d+) (\d+) (.*)' '-a\n!\n$3\n-ot\n\x1f$1\n-a\n!\n$3\n-nt\n\x1f$2' $lines |
        string replace -- \x1f $times/
end

# Succeeds if the watch list is the table's own, and nothing on it has changed.
# Saves the `test` arguments in $tw_cache_tests.
function tw_cache_is_current -S
    test "$listed" = $stamp; or return
    set -l list
    read -z list <$folder/watch
    set -g tw_cache_tests $executable -ef $real -a \( $executable -ef $folder/program -o ! -e $folder/program \)
    # The paths that the program's author watches. Such a path may be relative.
    if test -r $folder/paths; and read -l noted <$folder/paths; and test "$noted" = $stamp
        while read -ld \t before after file target
            test -n "$target"; and set list "$list$before $after $file"\n; and test $before != -1
            and set -a tw_cache_tests -a $file -ef $target
        end <$folder/paths
    end
    set -a tw_cache_tests (tw_cache_print_tests $folder/times $list)
    $_tabwright_test $tw_cache_tests
end

# Requests a new table and waits up to $max_wait seconds for it. Sets $tw_cache_state.
# loader-refresh.sh describes $mode.
function tw_cache_refresh -S -a max_wait mode
    set -ga tw_cache_asked $folder
    /bin/sh -c __REFRESH__ sh fish $executable $folder "$project" $max_wait "$mode" $caller </dev/null &>/dev/null
    switch $status
        case 0
        case 1
            set -g tw_cache_state reading
        case '*'
            set -g tw_cache_state failed
    end
end

# Loads the table of $executable for $project, running the command $caller if a new table is needed.
# Succeeds if __MAIN__ may be called.
# $first_wait is how many seconds to wait where there is no old table to answer from.
# Sets $tw_cache_state to "reading" or "failed" while there is no up-to-date table, and otherwise to nothing.
function tw_table -S -a first_wait
    set -l stamp
    # Fast path. If the last TAB loaded an up-to-date table, $tw_cache_last has its executable, file and first line.
    test "$tw_cache_last[1]" = "$XDG_CACHE_HOME$project$executable" -a -r "$tw_cache_last[2]"
    and read stamp <$tw_cache_last[2]
    and $_tabwright_test $stamp = $tw_cache_last[3] -a $tw_cache_tests
    and return
    set -g tw_cache_last
    set -g tw_cache_state
    set -l root ~/.cache/tabwright/__NAME__
    string match -q -- '/*' "$XDG_CACHE_HOME"; and set root $XDG_CACHE_HOME/tabwright/__NAME__
    # Outside a UTF-8 locale, shortening the key may cut a multibyte character in two, so drop any remnant.
    set -l key (string replace -a / % -- "$project$executable" | string sub -s -80 | string replace -r -- '^[^ -~][^%]*' '')
    set -l folder $root/fish$key
    read -l listed kind real parent file </dev/null
    string match -rq -- '(?s)^(?<parent>.*)/(?<file>.*)' $executable
    if not tw_cache_holds; and not tw_cache_search
        tw_cache_refresh $first_wait first
    else if not tw_cache_is_current
        tw_cache_refresh 1.5
    else if test $kind = shim; and not contains -- $folder $tw_cache_asked
        # No file shows which version of the program a shim would run, so each shell session requests the table once.
        tw_cache_refresh 1.5 insist
    else if test $kind = shim -a -e $folder/failed
        set -g tw_cache_state failed
    else
        set -g tw_cache_last "$XDG_CACHE_HOME$project$executable" $folder/table $stamp
    end
    tw_cache_holds; or return
    test $folder$stamp = "$tw_cache_loaded"; and return
    source $folder/table; and set -g tw_cache_loaded $folder$stamp
end
