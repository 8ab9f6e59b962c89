set -g tw_completed

# Loads the rules that fish would have loaded for the launcher, has them apply only to lines that the hook passes on,
# and adds the hook's own. fish runs a condition once per TAB, however many rules share it.
function tw_take_over -a launcher
    for file in $fish_complete_path/$launcher.fish
        test $file != __HOME__/completions/$launcher.fish -a -r $file; or continue
        source $file
        break
    end
    # fish prints the rules as commands, quoted to be read again.
    set -l rules (complete -c $launcher | string match -v -- '*tw_launch*')
    set -q rules[1]; and set -a tw_completed $launcher
    complete -c $launcher -e
    string replace -r -- '^complete ' "complete -n 'tw_launch $launcher' -n 'set -q tw_passes[1]' " $rules[-1..1] | source

    complete -c $launcher -n "tw_launch $launcher" -a '$_tabwright_sorted'
    complete -c $launcher -n "tw_launch $launcher" -k -a '$_tabwright_ordered'
    complete -c $launcher -n "tw_launch $launcher" -n 'not set -q tw_files[1]' -f
end
