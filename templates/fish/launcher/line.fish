# Splits $line into leading $assignments, the $words after the launcher and the unfinished $cur, all still as typed.
function tw_split_line -S
    set -l word '(?:[^\s\\\\\'"]|\\\\.|\'(?:\\\\.|[^\'\\\\])*\'|"(?:\\\\.|[^"\\\\])*")++'
    string match -rq -- '(?s)^\s*(?:'$word'\s+)*+(?<cur>.*)' $line
    string match -raq -- '(?s)\G\s*(?<words>'$word')(?=\s)' $line
    while string match -rq -- '^(\w+=.*|and|or|not|!|if|else|while|begin|command|exec|time)$' "$words[1]"
        string match -q -- '*=*' $words[1]; and set -a assignments $words[1]
        set -e words[1]
    end
    set -e words[1]
end

# Sets the fields of the form that is typed as $typed, if there is one.
function tw_enter -S -a typed
    contains -- $typed $tw_typed; or return
    string match -rq -- '^(?<form>\Q'$typed'\E)\|(?<runs>.*)\|(?<name>.*)\|(?<dashes>.*)\|(?<valued>.*)\|(?<moving>.*)\|(?<choosing>.*)\|(?<commands>.*)' $tw_forms
end

# Whether $word is in the list of words that follows.
function tw_among -a word
    string match -rq -- '^(\S+)\n.*(?<!\S)\1(?!\S)' $word\n"$argv[2..]"
end

# Sets the $name of the script or tool, if one is typed, its $args, what the launcher $runs, the folder to $start from,
# and $elsewhere if other packages are chosen. Fails where the current word is the launcher's own.
function tw_read_launcher -S
    set -l form
    set -l dashes
    set -l valued
    set -l moving
    set -l choosing
    set -l commands
    set -l flag
    set -l ended
    tw_enter $launcher
    for raw in $words
        set -l word $raw
        string match -rq -- '[\\\\\'"]' $raw; and set word "$(string unescape -- $raw)"
        if set -q flag[1]
            tw_among $flag $moving; and set start $word
            set flag
        else if test "$ended$word" = --; and test -z "$name" -o $dashes = needed -o "$dashes$args" = dropped
            set ended 1
        else if string match -q -- '-*' "$ended$word"; and test -z "$name" -o $dashes = needed
            set -l parts (string split -m1 = -- $word)
            tw_among $parts[1] $choosing; and set elsewhere 1
            set -q parts[2]; and tw_among $parts[1] $moving; and set start $parts[2]
            tw_among $word $valued $moving; and set flag $word
        else if test -n "$name"
            set -a args $raw
        else if not tw_enter "$form $word"
            test -n $word; and not tw_among $word $commands; or return
            set name $word
        end
    end
    # realpath would take a leading dash for a flag.
    switch $start
        case '~/*'
            set start ~/(string sub -s 3 $start)
        case '-*'
            return 1
    end
    test -n "$runs" -a -z "$flag"; or return
    not string match -q -- '-*' "$ended$cur"; or test -n "$name" -a $dashes != needed
end

set -g tw_forms __FORMS__
set -g tw_typed (string replace -r '\|.*' '' $tw_forms)
