# Loads bash completion for __NAME__ on the first TAB. __MARK__
# shellcheck shell=bash disable=SC2016,SC2088

. ./loader-table.bash

# Sets $executable to the file that the command $1 names.
tw_which() {
  local rest=${PATH-}:
  executable=''
  if [[ $1 == */* ]]; then
    executable=$1 rest=''
  elif [[ $1 && $1 != *[!a-zA-Z0-9_.+-]* && ${BASH_VERSINFO[0]} -ge 4 ]]; then
    executable=${BASH_CMDS[$1]-}
  fi
  while [[ $rest && ! (-f $executable && -x $executable) ]]; do
    executable=${rest%%:*} rest=${rest#*:}
    executable=${executable:-.}/$1
  done
  [[ $executable == /* ]] || executable=$PWD/${executable#./}
  [[ -f $executable && -x $executable ]]
}

# Sets $tw_typed to the command $1, with its alias resolved, its quotes removed, and a leading ~ or variable expanded.
tw_read_command() {
  tw_typed=$1
  if [[ $1 && $1 != *[!a-zA-Z0-9_.+-]* && ${BASH_VERSINFO[0]} -ge 4 ]]; then
    tw_typed=${BASH_ALIASES[$1]-$1} tw_typed=${tw_typed%% *}
  fi
  tw_typed=${tw_typed//[\\\"\']/}
  local tw_head=${tw_typed%%/*}
  case $tw_typed in
    '~/'*) tw_head=HOME ;;
    '$'*/*) tw_head=${tw_head//[\$\{\}]/} ;;
    *) return ;;
  esac
  [[ $tw_head == [a-zA-Z_]* && $tw_head != *[!a-zA-Z0-9_]* ]] && tw_typed=${!tw_head-}/${tw_typed#*/}
}

# Loads the table of the copy of the program that $tw_typed would run.
tw_load_table() {
  local executable project='' caller=(__RELAY__)
  # A command of another name is a wrapper that borrows this completion.
  { [[ /${tw_typed%.exe} != */__NAME__ ]] && tw_which __NAME__; } || tw_which "$tw_typed" || return
  ((${#caller[@]})) || caller=("$executable" __FLAG__)
  if __PERPROJECT__; then tw_allowed_project; fi
  tw_table
}

# A plainly named local here would hide the user's variable from the line.
tw_load() {
  local tw_last=$_ tw_typed
  tw_read_command "${1-}" || :
  if tw_load_table; then
    __MAIN__ "$@"
  else
    COMPREPLY=()
    compopt -o default 2>/dev/null || :
  fi
  # This gives $_ its value back.
  : "$tw_last"
}
