# Erasing a command that has no rules makes fish 4 stop autoloading it for good, so it gets a rule first.
complete -c __NAME__ -f
complete -c __NAME__ -e
# fish runs a condition once per TAB, however many rules share it.
complete -c __NAME__ -f -n __ENTRY__ -a '$_tabwright_sorted'
complete -c __NAME__ -f -n __ENTRY__ -k -a '$_tabwright_ordered'
