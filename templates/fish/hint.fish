# Shows the text $argv[1] below the line, where fish would list, and inserts nothing.
# The hint is written to the terminal directly, because anything that fish's pager shows can be inserted.
function tw_hint -a text
    status is-interactive; and test "$TABWRIGHT_HINTS" != 0; and test "$TERM" != dumb; or return 0
    # Unless the cursor is at the end of the command line, the row below may hold more of the command.
    test "$(commandline -b)" = "$(commandline -bc)"; or return 0
    tw_write_below $text
    # fish repaints when the terminal's modification time shows foreign output, and since 4.1 that erases the hint.
    # fish 4 records the time again before it runs any input function, so queue a harmless one.
    string match -q '3.*' $version; or commandline -f end-selection
    tw_erase_at_next_key
end

# Scrolls if needed, saves the cursor, clears the rows below, prints $text there unwrapped, and restores the cursor.
function tw_write_below -a text
    printf '\eD\eM\e7\n\r\e[J\e[?7l\e[2m%s\e[m\e[?7h\e8' "$text" >&2
end

# fish assumes that the row below is empty, so a growing command line would mix with the hint. fish has no key event,
# so switch to our own bind mode, whose only binding erases the hint and returns to the user's mode.
# That binding is for the empty sequence, so it does not consume the key, which then acts as usual.
function tw_erase_at_next_key
    set -l mode $fish_bind_mode
    test -n "$mode" -a "$mode" != tabwright_hint; or return 0
    bind -M tabwright_hint -m $mode '' tw_erase_hint
    set -g tw_hinted_line "$(commandline -b)"
    # With vi bindings each mode has its own cursor shape, so give our mode the current one.
    set -l shape fish_cursor_$mode
    set -q $shape; and set -g fish_cursor_tabwright_hint $$shape
    set -g fish_bind_mode tabwright_hint
end

function tw_erase_hint
    tw_write_below
    # In fish 4 a paste bypasses all bindings, so the line may have grown into the hint's row already.
    test "$(commandline -b)" = "$tw_hinted_line"; or commandline -f repaint
end
