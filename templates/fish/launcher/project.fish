# Moves $project to the folder above it. Fails at the root.
function tw_climb -S
    test -n "$project"; and string match -rq -- '(?s)^(?<project>.*)/' $project
end

# Offers the names of the tools in and above $folder, and of the scripts where no earlier rule does.
function tw_offer_names -S
    set -l project $folder
    set -l names
    set -l script_lines
    while string match -q '*tools*' $runs
        set -l files "$project"/node_modules/.bin/*
        set -q files[1]; and set -a names (string replace -r -- '.*/' '' $files)
        tw_climb; or break
    end
    set -l description Tool
    tw_wants_hint; and not tw_read_allowed $folder; and set description __HINT__
    set _tabwright_sorted $names\t$description
    if string match -q '*scripts*' $runs; and test -z "$elsewhere"; and not contains $launcher $tw_completed
        tw_read_scripts; and set -a _tabwright_sorted (string replace -r -- '\t.*' '' $script_lines)\tScript
    end
    string match -q -- "$cur*" $_tabwright_sorted; or return
    test $runs = tools; and set tw_passes
    string match -q '*files*' $runs; or set tw_files
end

# Finds the tool that $name runs. If that is allowed, loads its table and sets $command to its path and first words.
function tw_find_tool -S
    set -l script_lines
    set -l script
    set -l flag
    string match -q '*scripts*' $runs; and tw_read_scripts
    string match -q -- '*\\*' $name; and return 1
    if string match -rq -- '^\Q'$name'\E(?<script>\t.*|)$' $script_lines ''
        test -n "$script" -a -z "$elsewhere"; or return
        string match -raq -- '\t(?<command>[^\t]+)' $script
    else
        string match -q '*tools*' $runs; or return
        set command $name
    end
    set name $command[1]
    string match -rq -- '^\w[\w.+@-]*$' $name; or return
    set -l project $folder
    while not test -f "$project/node_modules/.bin/$name" -a -x "$project/node_modules/.bin/$name"
        tw_climb; or return
    end
    set -l executable "$project/node_modules/.bin/$name"

    set -l caller __RELAY__
    tw_read_allowed "$project"
    if string match -rq -- '^\Q'$name'\E (?<flag>.*)' $allowed_tools ''
        set caller $executable $flag
    else if not contains '*' $allowed_tools
        set hint __HINT__
        return 1
    end
    set command[1] $executable
    string match -rq -- '[^\w./:=@+-]' $command; and set command (string escape -- $command)
    tw_table 1.5; and return
    test "$tw_cache_state" = reading; and set hint __READING__
    return 1
end
