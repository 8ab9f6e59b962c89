set -g tw_memo_key
set -g tw_memo_text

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
