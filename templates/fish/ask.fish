# Sending a request to the program, for a line that the table cannot answer.

set -g tw_memo_key
set -g tw_memo_text

function tw_ask -S
    set -l output
    set -l reply_lead ''
    tw_capture tw_request 2 $cur
    tw_read_reply
    set lead $reply_lead
    # In a reply, the fourth field of the options holds the earlier words of another command's line.
    set passed
    string match -q -- '*x*' $letters
    and set passed (string match -rg -- '^-\w*x\t[^\t]*\t[^\t]*\t(.+)' $output | string split \x1f)
    set typed "$(string sub -s (string length -- x$lead) -- $cur)"
end

source ./request.fish
# Sets $output to the lines that the command prints, and returns its status. A second TAB on the same line reuses both.
function tw_capture -S
    set -l key "$tw_cache_state $PWD $(commandline -bc) $line"
    if test "$key" != "$tw_memo_key"; or not status is-interactive
        set tw_memo_text ($argv)
        set -g tw_memo_status $status
        set tw_memo_key $key
    end
    set output $tw_memo_text
    return $tw_memo_status
end

function tw_forget --on-event fish_prompt --on-event fish_cancel
    set tw_memo_key
    set tw_memo_text
end

# Parses the reply between the markers in $output: an options line, a colon and the lead, then one candidate per line.
function tw_read_reply -S
    set -l first (contains -i -- ::tabwright:1:begin $output); or return
    set -l lines $output[$first..]
    set -l last (contains -i -- ::tabwright:1:end $lines); or return
    string match -rq -- $tw_options $lines[2]
    string match -rq -- '^:(?<reply_lead>.*)' $lines[3]
    set -e lines[$last..]
    set -a found $lines[4..]
end
