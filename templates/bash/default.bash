# Falling back to bash's default completion, for a TAB that no table answers.
# shellcheck shell=bash

# Has bash offer the files that begin with $1, if there are no other candidates.
tw_default_files() {
  compopt -o default -o bashdefault 2>/dev/null && return
  # bash 3.2 has no compopt to turn the default on during a TAB, so list the files here.
  local file
  ((${#COMPREPLY[@]} == 0)) || return 0
  while IFS= read -r file; do [[ ! $file ]] || COMPREPLY+=("$file"); done <<<"$(compgen -f -- "$1")"
  tw_default_quoting
}

# In bash 3.2, quotes the file names in COMPREPLY and marks the folders, as `compopt -o filenames` would.
tw_default_quoting() {
  local index file text
  for ((index = 0; index < ${#COMPREPLY[@]}; index++)); do
    file=${COMPREPLY[index]}
    printf -v text %q "${file#\~/}"
    [[ $file != \~/* ]] || file=$HOME/${file#\~/} text=\~/$text
    [[ ! -d $file ]] || text=${text%/}/
    COMPREPLY[index]=$text
  done
}

# In bash 3.2, where our functions are registered with -o nospace, adds the space that follows a lone candidate.
tw_default_space() {
  if ((${#COMPREPLY[@]} == 1)) && [[ ${COMPREPLY[0]} != */ ]] && ! type compopt &>/dev/null; then COMPREPLY[0]+=' '; fi
}
