# With the option completealiases, zsh leaves it to a completer to expand an alias.

# Sets $reply to the words of the alias $1, from the program on. So in `env A=1 __NAME__` and in `npx __NAME__` only
# the last word stays, and TAB starts neither of the others.
tw_read_alias() {
  local -a parts=(${(z)aliases[$1]})
  local -i position=$parts[(i)(*/|)__NAME__]
  if (( position > $#parts )); then
    # The program may go by another name. A command that is given operands is more likely something that starts it.
    position=1
    while [[ $parts[position] == ([a-zA-Z_]*=*|env|command) ]]; do (( position++ )); done
    [[ -n ${functions[$parts[position]]-} || ${#${(@)parts[position+1,-1]:#-*}} == 0 ]] || parts=()
  fi
  reply=($parts[position,-1])
  (( $#reply )) || reply=(__NAME__)
}
