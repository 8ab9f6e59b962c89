# Handing the lines in $found to fish, which matches, lists and inserts them.

# Stores the candidates in the globals that the `complete` rules of register.fish read.
function tw_present -S
    string match -rq -- '^-\S*[fd]|\tn$' $letters $found; and tw_finish
    if test -n "$hint"; and not string match -q -- "$typed*" $found; and not tw_matches_loosely
        tw_hint $hint
    end
    set -l list _tabwright_sorted
    string match -q -- '*k*' $letters; and set list _tabwright_ordered # if order
    set -l unwanted '\t?\t.$'
    test "$TABWRIGHT_DESCRIPTIONS" = 0; and set unwanted '\t.*'
    set -q found[1]; and set -g $list $lead(string replace -r -- $unwanted '' $found)
end

# Whether fish's loosest matching would find a candidate: one that holds the typed characters in order.
function tw_matches_loosely -S
    set -q found[1]; or return
    string replace -r -- '\t.*' '' $found | string match -qi -- "*$(string split '' -- $typed | string join '*')*"
end

# Adds file candidates, and stops fish from adding a space after a value of kind n.
function tw_finish -S
    set -l begins "(?i)^$(string escape --style=regex -- $typed)"
    if string match -rq -- '[fd]' $letters
        string match -q -- '*g*' $letters; and string match -rq -- $begins $found
        or tw_files
    end
    # fish adds a space after a lone match, unless it ends in one of /=@:.,- so add a second, longer candidate.
    if string match -q -- \*\tn $found
        set -l matches (string match -re -- $begins $found)
        if not set -q matches[2]; and string match -rq -- '^[^\t]*[^/=@:.,\t-]\t.*\tn$' $matches
            set -l mark .
            string match -q -- '*c*' $letters; and set mark , # if comma
            set -a found (string replace -- \t $mark\t $matches)
        end
    end
end
