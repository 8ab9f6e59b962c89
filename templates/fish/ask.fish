# Sending a request to the program, for a line that the table cannot answer.

function tw_ask -S
    set -l output
    set -l reply_lead ''
    tw_capture tw_request 2 $cur
    tw_read_reply
    set lead $reply_lead
    # In a reply, the fourth field of the options holds the earlier words of another command's line.
    set passed # if command
    string match -q -- '*x*' $letters # if command
    and set passed (string match -rg -- '^-\w*x\t[^\t]*\t[^\t]*\t(.+)' $output | string split \x1f) # if command
    set typed "$(string sub -s (string length -- x$lead) -- $cur)"
end

source ./request.fish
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
