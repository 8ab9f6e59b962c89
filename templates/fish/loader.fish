# Loads fish completion for __NAME__ on the first TAB. __MARK__

set -g tw_loaded
set -g tw_failed
set -g tw_key

# The builtin test compares files from fish 3.6 on.
set -g _tabwright_test test
string match -rq '^3\.[0-5]\.' $version; and set _tabwright_test env test

function tw_fresh -a file cache
    $_tabwright_test -r $cache/table -a -e $cache/after -a $file -ef $cache/program -a ! $file -nt $cache/after \
        -a ! $file -ot $cache/before -a \( ! -L $cache/script -o -e $cache/script -a ! $cache/script -nt $cache/table \)
end

function tw_refresh -a file cache
    # After a failure, wait for a newer program, or twenty commands.
    if test "$tw_failed[1]" = $file; and test $status_generation -lt $tw_failed[2]
        $_tabwright_test -e $cache/failed -a $file -nt $cache/failed; or return
    end
    set -l caller __RELAY__
    set -q caller[1]; or set caller $file __FLAG__
    set -g tw_failed
    # env reports a program that cannot start on its own stderr; fish would print to the prompt.
    command env $caller v1:table:fish :$file :$cache </dev/null &>/dev/null
    tw_fresh $file $cache; and return
    set -g tw_failed $file (math $status_generation + 20)
    command sh -c 'umask 077 && mkdir -p "$1" && : >"$1/failed"' sh $cache 2>/dev/null
end

function tw_load
    set -l line "$(commandline -pc)"
    set -l file __NAME__
    if not string match -q -- '__NAME__ *' $line
        string match -rq -- '^(?<file>(?!\w+=)(.*/)?\Q__NAME__\E)$' (commandline -opc) __NAME__
        string match -rq -- '^(~|\$HOME)/' $file; and set file ~/(string split -m1 / -- $file)[2]
    end
    set file (command -s -- $file); or return
    string match -q -- '/*' $file; or set file $PWD/$file
    set -l cache ~/.cache
    test -n "$XDG_CACHE_HOME"; and set cache $XDG_CACHE_HOME
    # Kept, because a command substitution is the slowest step of a TAB.
    contains -- $file $tw_key[1]
    or set -g tw_key $file (string replace -ra -- '^.+(?=.{80}$)|/' % $file)
    set cache $cache/tabwright/__NAME__/fish$tw_key[2]
    tw_fresh $file $cache; or tw_refresh $file $cache
    test -r $cache/table; and read -l stamp <$cache/table; or return
    if test "$stamp" != "$tw_loaded"
        source $cache/table; and set -g tw_loaded $stamp
    end
    __MAIN__ $line
end
