# Caching $output on disk for $seconds, across shell sessions. fish's only builtin clock is a file's age, and a cache
# file has the executable's modification time. So the file holds the two ages between which it is valid, then the key
# and the output, separated by NUL.

# Sets $output from the cache, with no process. On a miss, sets $cache_file and $cache_key for tw_write_cache.
function tw_read_cache -S
    # Before fish 3.6, no builtin can read a file's modification time.
    test $seconds != 0; and not string match -rq '^3\.[0-5]\.' $version; or return
    set executable (command -s -- $words[1]; or command -s __NAME__); or return
    # The exported locals are the NAME=value assignments typed before the command.
    # Resolve symbolic links: a version manager such as fnm gives each shell its own link to the program.
    set -l parts (path resolve -- $executable)\x1e $PWD\x1e
    # What was typed may hold a secret, and does not reach a `run`.
    test $source_kind = run; or set -a parts (set --local --export --long)\x1e $words\x1e
    set cache_key "$parts"
    set -l root ~/.cache
    string match -q -- '/*' "$XDG_CACHE_HOME"; and set root $XDG_CACHE_HOME
    set cache_file $root/tabwright/__NAME__/fish-values/$id-(string replace -ra -- '(?s)^.+(?=.{100}$)|[^a-zA-Z0-9,.=-]' _ $cache_key)
    tw_is_watched_unchanged; or return
    test -r $cache_file -a ! $executable -nt $cache_file -a ! $executable -ot $cache_file; or return
    read -l from until key text </dev/null
    begin
        read -z from; and read -z until; and read -z key; and read -z text
    end <$cache_file; and test "$key" = $cache_key; or return
    set -l age (path mtime -R $cache_file)
    test "$from" -le "$age" -a "$age" -lt "$until" 2>/dev/null; or return
    string match -raq -- '(?<output>[^\n]+)' $text
    return 0
end

# Sets $watched to the watched paths. Succeeds if each is as tw_mark_watched has recorded it.
function tw_is_watched_unchanged -S
    set watched
    test -n "$tw_rows[$watch_row]"; or return 0
    set -l file
    for file in (string split \n -- $tw_rows[$watch_row])
        string match -q -- '~/*' $file; and set file $HOME(string sub -s 2 -- $file)
        set -a watched $file
    end
    set -l number 0
    for file in $watched
        set number (math $number + 1)
        set -l marker $cache_file.$number
        if test -e $file
            test -e $marker -a ! $file -nt $marker -a ! $file -ot $marker; or return
        else
            test -e $marker-absent; or return
        end
    end
    return 0
end

# Records the watched paths. This comes before the values are fetched, so that a change during the fetch is noticed.
function tw_mark_watched -S
    set -l script __MARKPATHS__
    test -n "$cache_file" -a -n "$watched"; or return
    /bin/sh -c $script sh $cache_file $watched &>/dev/null; or set cache_file
end

function tw_write_cache -S
    set -l script __KEEP__
    test -n "$cache_file"; and set -l age (path mtime -R $executable); or return
    # Once the output is saved, drop tw_capture's copy in memory, so that only the cache's expiry applies.
    printf '%s\0' $age (math $age + $seconds) $cache_key "$(string join \n -- $output '')" |
        /bin/sh -c $script sh $cache_file $executable &>/dev/null; and set tw_memo_key
end
