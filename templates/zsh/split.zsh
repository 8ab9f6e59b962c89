# Reading the words that zsh has split. Nothing here knows the table.

# Sets $args to the words before the cursor and $cur to the unfinished one, without their quotes.
tw_read_line() {
  local quote=${compstate[quote]-}
  args=("${(@Q)words[1,CURRENT-1]}")
  [[ -o completealiases && -n ${aliases[$args[1]]-} ]] && args[1]=("${(@Q)${(z)aliases[$args[1]]}}")
  cur=$quote$IPREFIX$PREFIX${quote#\$}
  cur=${(Q)cur}
}
