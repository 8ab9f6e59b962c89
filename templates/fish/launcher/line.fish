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
