# fish runs a condition once per TAB, however many rules share it.
complete -c __NAME__ -e
complete -c __NAME__ -f -n __ENTRY__ -a '$_tabwright_sorted'
complete -c __NAME__ -f -n __ENTRY__ -k -a '$_tabwright_ordered'
