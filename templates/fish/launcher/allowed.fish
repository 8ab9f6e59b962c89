# Sets $allowed_tools to the entries of the project list that cover $folder: `*`, or a tool and its request flag.
function tw_read_allowed -S -a folder
    set -l list ~/.local/share
    string match -q -- '/*' "$XDG_DATA_HOME"; and set list $XDG_DATA_HOME
    set -l entries
    set -l tool
    set -l flag
    set allowed_tools
    test -r $list/tabwright/projects; and read -zl text <$list/tabwright/projects; or return
    string match -rq -- '^tabwright projects 1\n' $text; or return
    string match -raq -- '(?m)^fish\t(?<entries>/.*)' $text
    for entry in $entries
        # The back-reference compares the two folders as plain text.
        string match -rq -- '^([^\t]*?)/?(?:\t(?<tool>[^\t]+)\t(?<flag>.+))?\n\1/' $entry\n$folder/; or continue
        test -n "$tool"; and set -a allowed_tools "$tool $flag"; or set -a allowed_tools '*'
    end
    set -q allowed_tools[1]
end

# Sets $project to the nearest folder with a package.json, if all its tools are allowed to run; else to nothing.
function tw_allowed_project -S
    # Resolve symbolic links, so that a link inside an allowed folder does not allow its target.
    set -l folder "$(builtin realpath .)"
    set -l allowed_tools
    set project ''
    while not test -f $folder/package.json
        string match -rq -- '(?s)^(?<folder>.+)/' $folder; or return 0
    end
    tw_read_allowed $folder; and contains -- '*' $allowed_tools; and set project $folder
    return 0
end
