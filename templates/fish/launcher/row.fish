# Finding the line's row in the table of $launcher for the working folder, $folder.

# Sets $row to the fields of the line's row, and $rest to the typed words that the row passes on.
function tw_find_row -S
    set -l root ~/.cache
    string match -q -- '/*' "$XDG_CACHE_HOME"; and set root $XDG_CACHE_HOME
    set root $root/tabwright/__NAME__/fish-lines
    set -l file $root/$launcher"$(string replace -ra -- '[^a-zA-Z0-9._-]' % $folder | string sub -s -80)"
    # $keys[n] is made of the first n words.
    set -l keys $launcher\x1f
    for word in $words
        set -q keys[__MAXWORDS__]; and break
        string match -rq -- '[\\\\\'"]' $word; and set word "$(string unescape -- $word | string replace -ra '[[:cntrl:]]' ' ' | string join ' ')"
        set -a keys $keys[-1]$word\x1f
    end
    set -l flag_start
    string match -rq -- '^(?<flag_start>--[^=]*=|-|)' "$cur"
    set -q keys[__MAXWORDS__]; and set flag_start +
    set -l key "$keys[-1]?$flag_start"
    set -l text
    tw_read_rows; and tw_are_rows_current; and tw_look_up; and return
    tw_make_rows; and tw_read_rows; and tw_look_up
end

function tw_read_rows -S
    test -r $file; and read -z text <$file; or return
    # $tw_unsaved holds the rows that may have a secret. The last one is also in the table that they were made with.
    string match -q -- "*$tw_unsaved[-1]"\n $text; and set text $text"$(string join -- \n $tw_unsaved)"
    return 0
end

# Succeeds unless a watched path has changed, appeared or gone.
function tw_are_rows_current -S
    string match -rq -- '^(.*)\n\1\n' $folder\n$text; or return
    # The time that `test` takes grows with the square of its arguments, so it gets the list in batches.
    set -l batches
    string match -raq -- '(?m)(?<batches>(?:^-?\d+ .*\n){1,100})' $text
    for batch in $batches
        $_tabwright_test -d $root/times (tw_cache_print_tests $root/times $batch); or return
    end
    return 0
end

# Takes the row for exactly this line, or else the one for its longest beginning.
function tw_look_up -S
    set -l wanted $key
    set -l untried $keys
    set -l fields
    set rest
    # The back-reference compares the key as plain text.
    while not string match -rq -- '(?s)^([^\n]*)\n.*?\n\1\t(?<fields>[^\n]*)' $wanted\n$text
        set -q untried[1]; or return
        # The first key has no word, so the rest begins with the word that has this key's number.
        set rest $words[(count $untried)..]
        set wanted "$untried[-1]*"
        set -e untried[-1]
    end
    string match -raq -- '(?<row>[^\t]+)' $fields
end

# Node reads the project's files as data. In a project that is not allowed it starts from the hook's own folder, because
# a version manager would let the project choose which `node` runs.
function tw_make_rows -S
    set -l start .
    tw_read_allowed $folder; or set start __HOME__
    set -g tw_unsaved (/bin/sh -c 'cd "$0" && exec node "$@"' $start __HOME__/lines.cjs $file $folder $key print </dev/null 2>/dev/null)
end
