# Keeping $output for $seconds, for every shell. A file has the executable's date, and fish's only clock is a file's age.
# So it holds the ages between which it is good, then the key and the output, with NUL between them.

# Sets $output from the cache, with no process. Where that fails, $cache_file and $cache_key are ready for tw_keep.
function tw_recall -S
    # Before fish 3.6, no builtin knows a file's date.
    test $seconds != 0; and not string match -rq '^3\.[0-5]\.' $version; or return
    set executable (command -s -- $words[1]; or command -s __NAME__); or return
    # The exported locals are the variables that are assigned before the command.
    # The real path, because a version manager such as fnm gives each shell its own link to the program.
    set -l parts (path resolve -- $executable)\x1e $PWD\x1e (set --local --export --long)\x1e $words\x1e
    set cache_key "$parts"
    set -l root ~/.cache
    string match -q -- '/*' "$XDG_CACHE_HOME"; and set root $XDG_CACHE_HOME
    set cache_file $root/tabwright/__NAME__/fish-values/$id-(string replace -ra -- '(?s)^.+(?=.{100}$)|[^a-zA-Z0-9,.=-]' _ $cache_key)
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

function tw_keep -S
    set -l script __KEEP__
    test -n "$cache_file"; and set -l age (path mtime -R $executable); or return
    # From now on the cache decides how long this output lasts.
    printf '%s\0' $age (math $age + $seconds) $cache_key "$(string join \n -- $output '')" |
        /bin/sh -c $script sh $cache_file $executable &>/dev/null; and set tw_memo_key
end
