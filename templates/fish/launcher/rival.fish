# The launchers that had rules before the hook.
set -g tw_completed

# Loads the rules that fish would have loaded for the launcher, has them apply only to lines that the hook passes on,
# and adds the hook's own. fish runs a condition once per TAB, however many rules share it.
function tw_take_over -a launcher
    tw_load_rival $launcher
    # fish prints the rules as commands, quoted to be read again.
    set -l rules (complete -c $launcher | string match -v -- '*tw_launch*')
    set -q rules[1]; and set -a tw_completed $launcher
    # Erasing a command that has no rules makes fish 4 stop autoloading it for good, so it gets a rule first.
    complete -c $launcher -f
    complete -c $launcher -e
    string replace -r -- '^complete ' "complete -n 'tw_launch $launcher' -n 'set -q tw_passes[1]' " $rules[-1..1] | source

    complete -c $launcher -n "tw_launch $launcher" -a '$_tabwright_sorted'
    complete -c $launcher -n "tw_launch $launcher" -k -a '$_tabwright_ordered'
    complete -c $launcher -n "tw_launch $launcher" -n 'not set -q tw_files[1]' -f
end

# Loads what the hook's stub hides, in fish's own order: a file that somebody wrote, else the rules inside fish's binary
# (where they are since 4.2), else a file that fish generated from a man page.
function tw_load_rival -a launcher
    set -l files
    for file in $fish_complete_path/$launcher.fish
        test $file != __HOME__/completions/$launcher.fish -a -r $file; and set -a files $file
    end
    set -l written (string match -v -- "*/generated_completions/$launcher.fish" $files)
    if set -q written[1]
        source $written[1]
    else if status get-file completions/$launcher.fish &>/dev/null
        status get-file completions/$launcher.fish | source
    else if set -q files[1]
        source $files[1]
    end
end
