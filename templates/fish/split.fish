# Splitting the line into words. This file does not use the table, and never runs typed text.

# Splits $line into $words, as the program would get them, and the unfinished $cur, which is typed as $raw.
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

# The slow path of tw_read_line, for a line that may hold quotes, expansions or redirections.
function tw_split -S
    set raw "$(commandline -ct)"
    set cur "$(string unescape -- $raw; or string sub -e -1 -- $raw | string unescape)"
    set -l before "$(string sub -l (math (string length -- $line) - (string length -- $raw)) -- $line)"
    set -l piece '\'(?:\\\\.|[^\'\\\\])*\'?|"(?:\\\\.|[^"\\\\])*"?|\\\\.|\([^)]*\)'
    if string match -rq -- '[<>]' $before
        # Remove redirections first: once the line is split into tokens, a > cannot be told from a quoted '>'.
        set before "$(string replace -ra -- "(?s)(?:$piece)(*SKIP)(*F)|(?:(?<!\S)\d+|&)?[<>]+[&?]?\s*(?:$piece|[^\s<>])*" ' ' $before)"
    end
    string match -rq -- '[$~]' $before; and tw_expand
    printf %s $before | read -zat words
end
