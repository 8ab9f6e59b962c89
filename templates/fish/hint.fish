# Shows the text $argv[1] below the line, where fish would list, and inserts nothing.
# fish has no messages of its own: whatever its pager shows can be inserted.
function tw_hint -a text
    status is-interactive; and test "$TABWRIGHT_HINTS" != 0; and test "$TERM" != dumb; or return 0
    # Unless the cursor is at the end, the row below may belong to the line.
    test "$(commandline -b)" = "$(commandline -bc)"; or return 0
    tw_write_below $text
    # When the terminal's modification time shows that somebody else has written, fish repaints, and since 4.1 it then
    # clears all below the line. Before fish 4 runs an input function, such as this harmless one, it notes that time anew.
    string match -q '3.*' $version; or commandline -f end-selection
    tw_erase_at_next_key
end

# Makes room, saves the cursor, replaces all that is below it with wrapping off, and comes back.
function tw_write_below -a text
    printf '\eD\eM\e7\n\r\e[J\e[?7l\e[2m%s\e[m\e[?7h\e8' "$text" >&2
end

# fish takes the row below for empty, so a line that grows into it would mix with the hint. fish has no event for a key.
# Instead, the next key arrives in a mode of ours, whose only binding erases the hint and returns to the user's mode.
# A binding for the empty sequence does not consume the key, which then does what it always does.
function tw_erase_at_next_key
    set -l mode $fish_bind_mode
    test -n "$mode" -a "$mode" != tabwright_hint; or return 0
    bind -M tabwright_hint -m $mode '' tw_erase_hint
    set -g tw_hinted_line "$(commandline -b)"
    # With vi bindings, each mode has a shape of the cursor.
    set -l shape fish_cursor_$mode
    set -q $shape; and set -g fish_cursor_tabwright_hint $$shape
    set -g fish_bind_mode tabwright_hint
end

function tw_erase_hint
    tw_write_below
    # In fish 4 a paste goes past all bindings, so the line may have grown into the hint's row already.
    test "$(commandline -b)" = "$tw_hinted_line"; or commandline -f repaint
end
