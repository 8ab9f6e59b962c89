# Shows the text $argv[1] below the line, where fish would list, and inserts nothing. An empty text takes it away.
# fish has no messages of its own: whatever its pager shows can be inserted.
function tw_hint -a text
    status is-interactive; and test "$TABWRIGHT_HINTS" != 0; and test "$TERM" != dumb; or return 0
    # Unless the cursor is at the end, the row below may belong to the line.
    test "$(commandline -b)" = "$(commandline -bc)"; or return 0
    # Make room, save the cursor, write with wrapping off, and come back.
    printf '\eD\eM\e7\n\r\e[J\e[?7l\e[2m%s\e[m\e[?7h\e8' $text >&2
    set -g _tabwright_hinted
    function _tabwright_clear_hint --on-event fish_preexec --on-event fish_cancel
        printf '\e[J' >&2
        set -e _tabwright_hinted
        functions -e _tabwright_clear_hint
    end
end
