# Asking the program, where the table cannot know.

set -g tw_memo

# Asks the program. The reply is kept for a second TAB on the same line.
function tw_ask -S
    set -l key "$PWD $line"
    if test "$key" != "$tw_memo[1]"; or not status is-interactive
        set -l spec __SPEC__
        set -l caller __RELAY__
        set -l program $words[1]
        string match -rq -- '^(~|\$HOME)/' $program; and set program ~/(string split -m1 / -- $program)[2]
        set -q caller[1]; or set caller $program __FLAG__
        type -q -- $caller[1]; or return
        set tw_memo $key (printf %s $spec | $caller v1:complete:fish :$words :$cur 2>/dev/null)
    end
    set -l first (contains -i -- ::tabwright:1:begin $tw_memo); or return
    set -l lines $tw_memo[$first..]
    set -l last (contains -i -- ::tabwright:1:end $lines); or return
    string match -rq -- '^(?<letters>\S+) ?(?<extensions>.*)' $lines[2]
    string match -rq -- '^:(?<lead>.*)' $lines[3]
    set typed "$(string sub -s (string length -- x$lead) -- $cur)"
    set -e lines[$last..]
    set found $lines[4..]
end

function tw_forget --on-event fish_prompt --on-event fish_cancel
    set -g tw_memo
end
