# Add a rule before erasing: if a command with no rules is erased, fish 4 never autoloads its completions again.
complete -c __NAME__ -f
complete -c __NAME__ -e
# fish runs a condition once per TAB, however many rules share it.
complete -c __NAME__ -f -n __ENTRY__ -a '$_tabwright_sorted'
complete -c __NAME__ -f -n __ENTRY__ -k -a '$_tabwright_ordered'
