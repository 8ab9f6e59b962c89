# Completing file names.

# Adds the files that fish itself would offer, filtered to folders or extensions if the options ask for that.
function tw_files -S
    set -l token $raw
    if test -n "$lead"; or string match -rq -- '[=:]' $raw
        set token (string escape -n -- $typed | string replace -r -- '^\\\\(~/|\$\w+/)' '$1')
        # Escape = and :, since fish would begin a new file name after either.
        set token (string replace -a -- = '\\x3d' "$token" | string replace -a -- : '\\x3a')
    end
    set -l files (complete -C "_tabwright_files $token" | string replace -r '\t.*' '')
    set -l kind w
    string match -q -- '*c*' $letters; and set kind n # if comma
    if string match -q -- '*d*' $letters
        set files (string match -- '*/' $files)
    end
    if test -n "$extensions" # if extensions
        set files (string match -re -- '(?:/|\.(?:'(string split ' ' -- $extensions | string escape --style=regex | string join '|')'))$' $files)
    end
    set -a found $files\t\t$kind
end

# Whether a folder, or a file that is asked for, begins with $typed.
function tw_has_file -S # if yielding
    string match -rq -- '[fd]' $letters; or return
    set -l found
    tw_files
    set -q found[1]; and string match -rq -- '^\Q'$typed'\E' $found
end
