# Splitting the line into words. Nothing here knows the table.

# Splits $line into $words, of which the first is the program, and the unfinished $cur, which is typed as $raw.
function tw_read_line -S
    if string match -rq -- '^(?:[\w ./:,=@+-]* )?(?<raw>[\w./:,=@+-]*)\z' $line
        string match -raq -- '(?<words>\S+) ' $line
        set cur "$raw"
    else
        tw_split
    end
    while set -q words[2]; and string match -rq -- '^(\w+=.*|and|or|not|!|if|else|while|begin|command|exec|time)$' $words[1]
        set -e words[1]
    end
end

# The same, for a line that may hold quotes or redirections.
function tw_split -S
    set raw "$(commandline -ct)"
    if string match -rq -- '[<>]' $line
        # Redirections go first: as tokens, they look like quoted words.
        set -l piece '\'(?:\\\\.|[^\'\\\\])*\'?|"(?:\\\\.|[^"\\\\])*"?|\\\\.|\([^)]*\)'
        set line "$(string replace -ra -- "(?s)(?:$piece)(*SKIP)(*F)|(?:(?<!\S)\d+|&)?[<>]+[&?]?\s*(?:$piece|[^\s<>])*" ' ' $line)"
    end
    printf %s $line | read -zat words
    set cur ''
    if test -n "$raw"
        set -e words[-1]
        set cur "$(string unescape -- $raw; or string sub -e -1 -- $raw | string unescape)"
    end
end
