# The two expansions that run nothing, for tw_split.

# Writes into $before, quoted, the values of ~, ~user and plain variables. $piece matches what is quoted or escaped.
function tw_expand -S
    set -l pieces
    set -l parts
    set -l name
    set -l variable '\$\w++(?!\[)'
    string match -raq -- "(?s)(?<pieces>$piece|\\{$variable\\}|$variable|(?<!\S)~[\w.-]*+(?![^\s/])|[^'\"\\\\(\$~{]+|.)" $before
    set before ''
    for text in $pieces
        if string match -rq -- '^\{?\$(?<name>\w+)\}?$' $text
            set text "$(tw_variable $name | string join ' ')"
        else if string match -rq -- '^~[\w.-]*$' $text; and string match -rq -- '(^|\s)$' $before
            # The text is a tilde and a name, and nothing else.
            set text (eval string escape -- $text)
        else if string match -q -- '"*' $text
            string match -raq -- "(?s)(?<parts>\\\\.|$variable|[^\\\\\$]+|.)" $text
            set text ''
            for part in $parts
                string match -rq -- '^\$(?<name>\w+)$' $part; and set part \""$(tw_variable $name | string join '\ ')"\"
                set text $text$part
            end
        end
        set before $before$text
    end
end

# Prints the items of the variable $argv, quoted. Without -S, no local of ours can hide the user's.
function tw_variable
    string escape -- $$argv
end
