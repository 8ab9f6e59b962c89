# Keeps the table of one executable current, and loads it. The functions share the locals of tw_table, the last of them.
# Every builtin counts in fish, so a TAB that finds all as the last one left it makes one read and one test.

set -g tw_cache_loaded
set -g tw_cache_asked
set -g tw_cache_last
set -g tw_cache_tests

# The builtin test compares files from fish 3.6 on.
set -g _tabwright_test test
string match -rq '^3\.[0-5]\.' $version; and set _tabwright_test env test

# Succeeds if $folder holds the executable's table. Sets $kind to fixed or shim, or to bare for a table with no watch list.
function tw_cache_holds -S
    test -r $folder/table; and read stamp <$folder/table; or return
    set -l noted
    set -l bin
    set -l scope
    test -r $folder/watch; and read -L noted real bin scope kind <$folder/watch
    if test "$noted" != $stamp
        set kind bare
        $_tabwright_test $executable -ef $folder/program
        return
    end
    $_tabwright_test $executable -ef $real; or return
    test "$project" = "$scope"; or $_tabwright_test "$project" -ef "$scope"; or return
    # Projects may share a file through a hard link, and yet have other versions around it.
    not string match -rq -- '^(?=.*/node_modules/)(?<parent>.*)/' $executable; or $_tabwright_test $parent -ef $bin
end

# Moves $folder to the table that another spelling of the path has left. If there is none, $newest is the best stand-in.
function tw_cache_search -S
    set -l own $folder
    string match -rq -- '(?<file>[^/]*)$' $executable
    for other in $root/fish*%$file
        set folder $other
        tw_cache_holds; and return
        $_tabwright_test $folder/table -nt $newest/table; and set newest $folder
    end
    set folder $own
    return 1
end

# Succeeds if nothing that the table was made from has changed. $tw_cache_tests are the arguments that tell.
function tw_cache_is_current -S
    if test $kind = bare
        $_tabwright_test -e $folder/after -a ! $executable -nt $folder/after -a ! $executable -ot $folder/before \
            -a \( ! -L $folder/script -o -e $folder/script -a ! $folder/script -nt $folder/table \)
        return
    end
    set -g tw_cache_tests $executable -ef $real -a \( $executable -ef $folder/program -o ! -e $folder/program \)
    while read -ld ' ' before after file
        string match -rq -- '^\d' $before
        and set -a tw_cache_tests -a ! $file -ot $folder/times/$before -a ! $file -nt $folder/times/$after
    end <$folder/watch
    $_tabwright_test $tw_cache_tests
end

# Asks for a new table, with $insist set even if another shell just has. Fails if it is not there in time.
function tw_cache_refresh -S -a insist
    set -l patience 10
    test -r $folder/table -o -r $newest/table; and set patience 1.5
    set -ga tw_cache_asked $folder
    /bin/sh -c __REFRESH__ sh fish $executable $folder "$project" $patience "$insist" $caller </dev/null &>/dev/null
end

# Reads $executable, $caller (the command that gives its table) and $project. Succeeds if __MAIN__ may be called.
function tw_table -S
    set -l stamp
    # The executable, its table's file and first line, if that was current and is loaded.
    test "$tw_cache_last[1]" = "$XDG_CACHE_HOME$project$executable" -a -r "$tw_cache_last[2]"
    and read stamp <$tw_cache_last[2]
    and $_tabwright_test $stamp = $tw_cache_last[3] -a $tw_cache_tests
    and return
    set -g tw_cache_last
    set -l root ~/.cache/tabwright/__NAME__
    test -n "$XDG_CACHE_HOME"; and set root $XDG_CACHE_HOME/tabwright/__NAME__
    set -l folder $root/fish(string replace -a / % -- "$project$executable" | string sub -s -80)
    set -l newest $folder
    set -l kind
    set -l real
    set -l parent
    set -l file
    if not begin
            tw_cache_holds; or tw_cache_search; and tw_cache_is_current
        end
        tw_cache_refresh; or test -r $folder/table; or set folder $newest
    else if test $kind = shim; and not contains -- $folder $tw_cache_asked
        # No file tells which version a shim would choose, so each shell asks once.
        tw_cache_refresh insist
    else if test $kind != bare
        set -g tw_cache_last "$XDG_CACHE_HOME$project$executable" $folder/table $stamp
    end
    test -r $folder/table; and read stamp <$folder/table; or return
    test $folder$stamp = "$tw_cache_loaded"; and return
    source $folder/table; and set -g tw_cache_loaded $folder$stamp
end
