#compdef __NAME__
# Loads zsh completion for __NAME__ on the first TAB. __MARK__

source ./loader-table.zsh
source ./alias.zsh
source ./hint.zsh

# Sets $executable to the file that the command $1 names.
tw_which() {
  local folder
  executable=$1
  if [[ $1 != */* ]]; then
    for folder in "$path[@]"; do
      executable=${folder:-.}/$1
      [[ -f $executable && -x $executable ]] && break
    done
  fi
  [[ $executable == /* ]] || executable=$PWD/${executable#./}
  [[ -f $executable && -x $executable ]]
}

# A shell function of the program's name may put the program on PATH only when it is first called, as with a lazily
# loaded nvm. If there is such a function, this sets $executable to the copy whose table was saved last.
tw_last_copy() {
  local list
  local -a lines
  [[ $tw_typed != */* && -n ${functions[__NAME__]-} ]] || return
  for list in ${${(M)XDG_CACHE_HOME:#/*}:-$HOME/.cache}/tabwright/__NAME__/zsh*%__NAME__/watch(Nrom); do
    lines=("${(@f)$(<$list)}")
    executable=$lines[3]/__NAME__
    [[ -z $lines[4] && $executable != */node_modules/* && -x $executable ]] && return
  done
  return 1
}

# Sets $tw_typed to the typed command, with its alias resolved, its quotes removed, and a leading ~ or variable expanded.
tw_read_command() {
  local -a reply
  tw_typed=${(Q)words[1]}
  [[ -o completealiases && -n ${aliases[$tw_typed]-} ]] && tw_read_alias $tw_typed && tw_typed=${(Q)reply[1]}
  local tw_head=${tw_typed%%/*}
  case $tw_typed in
    '~/'*) tw_head=HOME ;;
    '$'*/*) tw_head=${tw_head//[\$\{\}]} ;;
    *) return ;;
  esac
  [[ $tw_head == [a-zA-Z_]* && $tw_head != *[^a-zA-Z0-9_]* ]] && tw_typed=${(P)tw_head}/${tw_typed#*/}
}

# Loads the table of the copy of the program that $tw_typed would run.
tw_load_table() {
  local executable project=
  local -a caller=(__RELAY__)
  # A command with another name reuses this completion, so look up the program itself. Only an alias of the program's
  # own name can stand in for it.
  [[ $tw_typed:t == __NAME__ || $words[1] == __NAME__ ]] || tw_typed=__NAME__
  { [[ $tw_typed:t != __NAME__ ]] && tw_which __NAME__ } || tw_which "$tw_typed" || tw_last_copy || return
  (( $#caller )) || caller=("$executable" __FLAG__)
  if __PERPROJECT__; then tw_allowed_project; fi
  tw_table 10
}

# The locals here have a prefix, so that they cannot shadow a user's variable that the typed line refers to.
tw_load() {
  local tw_typed
  tw_read_command
  tw_cache_state=
  if tw_load_table; then
    __MAIN__ "$@"
  elif [[ $tw_cache_state == reading && $PREFIX != [^-]* ]]; then
    tw_hint __READING__
  else
    _default
  fi
}
