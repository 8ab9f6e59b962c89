# Loads bash completion for __NAME__ on the first TAB. __MARK__
# shellcheck shell=bash disable=SC2016,SC2088,SC2154

. ./loader-table.bash
. ./alias.bash
. ./default.bash
. ./hint.bash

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

# A shell function of the program's name may put the program on PATH only when it is first called, as with a lazily
# loaded nvm. If there is such a function, this sets $executable to the copy whose table was saved last.
tw_last_copy() {
  local xdg_folder folders folder list newest='' bin scope
  [[ $tw_typed != */* ]] && declare -F __NAME__ >/dev/null || return
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  tw_cache_folders "$xdg_folder/tabwright/__NAME__" __NAME__
  for folder in ${folders[@]+"${folders[@]}"}; do
    list=$folder/watch
    [[ -r $list && ! $newest -nt $list ]] || continue
    { read -r _ && read -r _ && read -r bin && read -r scope; } <"$list" || continue
    [[ ! $scope && $bin != */node_modules/* && -x $bin/__NAME__ ]] && newest=$list executable=$bin/__NAME__
  done
  [[ $newest ]]
}

# Sets $tw_typed to the word of the alias $1 that is the program.
tw_read_alias() {
  local words position
  IFS=$' \t' read -ra words <<<"${1//[\\\"\']/}"
  tw_typed=__NAME__
  if tw_find_in_alias ${words[@]+"${words[@]}"}; then tw_typed=${words[position]}; fi
}

# Sets $tw_typed to the command $1, with its alias resolved, its quotes removed, and a leading ~ or variable expanded.
tw_read_command() {
  tw_typed=$1
  if [[ $1 && $1 != *[!a-zA-Z0-9_.+-]* && ${BASH_VERSINFO[0]} -ge 4 && ${BASH_ALIASES[$1]-} ]]; then
    tw_read_alias "${BASH_ALIASES[$1]}"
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

# Loads the table of the copy of the program that $tw_typed would run. $1 is the command as it was typed.
tw_load_table() {
  local executable project='' caller=(__RELAY__)
  # A command with another name reuses this completion, so look up the program itself. Only an alias of the program's
  # own name can stand in for it.
  [[ /${tw_typed%.exe} == */__NAME__ || $1 == __NAME__ ]] || tw_typed=__NAME__
  { [[ /${tw_typed%.exe} != */__NAME__ ]] && tw_which __NAME__; } || tw_which "$tw_typed" || tw_last_copy || return
  ((${#caller[@]})) || caller=("$executable" __FLAG__)
  if __PERPROJECT__; then tw_allowed_project; fi
  tw_table 10
}

# The locals here have a prefix, so that they cannot shadow a user's variable that the typed line refers to.
tw_load() {
  local tw_last=$_ tw_typed
  COMPREPLY=() tw_cache_state=''
  tw_read_command "${1-}" || :
  if tw_load_table "${1-}"; then
    __MAIN__ "$@"
  elif [[ $tw_cache_state == reading && ${2-} != [!-]* ]]; then
    tw_hint __READING__
  else
    tw_default_files "${2-}"
    tw_default_space
  fi
  # Restores $_.
  : "$tw_last"
}
