# Tilde and variable expansion for tw_split. Only these two are done, because neither runs a command.

# Replaces ~, ~user and plain variables in $before with their quoted values. $piece matches quoted or escaped text.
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
            # eval is safe here: the text is only a tilde and a user name.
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

# Prints the items of the variable named $argv, quoted. This function has no -S, so our locals cannot shadow it.
function tw_variable
    string escape -- $$argv
end
