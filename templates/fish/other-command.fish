# Completes another command's line, as in `app exec -- git chec`. $passed holds its words before the cursor.
function tw_complete_other -S
    # The option e makes it the line of the program that the hint names.
    string match -q -- '*e*' $letters; and set -p passed $hint
    if set -q passed[1]
        set -l offered (complete --do-complete="$(string escape -- $passed | string join ' ') $raw")
        # The other command's completer may be one of ours, which has used the same two globals.
        set -g _tabwright_sorted
        # The program's own flags may stand there too.
        set -g _tabwright_ordered $offered (string match -r -- '^\Q'$typed'\E.*(?=\t.$)' $found)
        return
    end
    string match -q -- '*/*' $typed; or for file in $PATH/$typed*
        test -f $file -a -x $file; and set -a found $file
    end
    set -q found[1]; and set found (string replace -r -- '.*/(.*)' '$1\t\tw' $found)
    tw_present
end
