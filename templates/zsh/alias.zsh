# With the option completealiases, zsh does not expand an alias, so the completer must.

# Sets $reply to the words of the alias $1, from the program on. So in `env A=1 __NAME__` and in `npx __NAME__` only
# the last word stays, and TAB starts neither of the others.
tw_read_alias() {
  local -a parts=(${(z)aliases[$1]})
  local -i position=$parts[(i)(*/|)__NAME__]
  if (( position > $#parts )); then
    # No word is the program's name, so take the alias's command for the program, unless that command is given
    # operands: it is then more likely a launcher. A shell function is accepted either way.
    position=1
    while [[ $parts[position] == ([a-zA-Z_]*=*|env|command) ]]; do (( position++ )); done
    [[ -n ${functions[$parts[position]]-} || ${#${(@)parts[position+1,-1]:#-*}} == 0 ]] || parts=()
  fi
  reply=($parts[position,-1])
  (( $#reply )) || reply=(__NAME__)
}
