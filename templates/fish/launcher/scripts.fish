set -g tw_package
set -g tw_script_lines

# Sets $script_lines from the package.json nearest to $folder, if that is allowed: a line for each script, with its name
# and, for a simple command, its words. Node reads the file, and only when its text has changed.
function tw_read_scripts -S
    set -l project $folder
    while not test -f "$project/package.json" -a -r "$project/package.json"
        tw_climb; or return
    end
    tw_read_allowed "$project"; and read -zl text <"$project/package.json"; or return
    if test "$text" != "$tw_package"
        # env reports a missing program on its own stderr; fish would print to the prompt.
        set tw_script_lines (command env node __HOME__/scripts.cjs "$project/package.json" </dev/null 2>/dev/null)
        set tw_package $text
    end
    set script_lines $tw_script_lines
    set -q script_lines[1]
end
