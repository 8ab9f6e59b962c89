# Follows a row `tool <project> <name> <word>…`. If the tool is allowed, loads its table, and sets $command to the
# tool's path and first words.
function tw_load_tool -S
    set -l name $row[3]
    test -d $row[2]; or return
    set -l project "$(builtin realpath $row[2])"
    set -l executable "$project/node_modules/.bin/$name"
    test -f $executable -a -x $executable; or return
    set -l caller __RELAY__
    set -l flag
    tw_read_allowed $project
    if string match -rq -- '^\Q'$name'\E (?<flag>.*)' $allowed_tools ''
        set caller $executable $flag
    else if not contains '*' $allowed_tools; and not contains -- "+$name -" $allowed_tools
        tw_advise __HINT__ $name
        return 1
    end
    set command $executable $row[4..]
    string match -rq -- '[^\w./:=@+-]' $command; and set command (string escape -- $command)
    set -l cache
    tw_table 1.5; and string match -rq -- '(?s)^(?<cache>.*)#' $tw_cache_loaded; and not test -e $cache/unreadable; and return
    if test "$tw_cache_state" = reading
        set hint __READING__
    else if test -n "$cur"
        tw_advise __UNREAD__
    end
    return 1
end
