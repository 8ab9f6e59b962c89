# Loads bash completion for __NAME__ on the first TAB. __MARK__
# shellcheck shell=bash disable=SC2016,SC2088

_tabwright___ID___loaded='' _tabwright___ID___failed=('' 0)

# Sets $path to the file that the typed command would run.
_tabwright___ID___locate() {
  local program=${1#[\\\"\']} rest=${PATH-}: folder
  program=${program%[\"\']}
  if [[ $program == "$1" && $program && $program != *[!a-zA-Z0-9_.+-]* && ${BASH_VERSINFO[0]} -ge 4 ]]; then
    program=${BASH_ALIASES[$program]-$program} program=${program%% *}
    [[ $program && $program != *[!a-zA-Z0-9_.+-]* ]] && path=${BASH_CMDS[$program]-}
  fi
  case $program in
    '~/'* | '$HOME/'*) path=${HOME-}/${program#*/} ;;
    */*) path=${program//\\/} ;;
    *)
      while [[ $rest && ! (-f $path && -x $path) ]]; do
        folder=${rest%%:*} rest=${rest#*:}
        path=${folder:-.}/$program
      done
      ;;
  esac
  [[ $path == /* ]] || path=$PWD/$path
  [[ -f $path && -x $path ]]
}

_tabwright___ID___fresh() {
  [[ -r $cache/table && $path -ef $cache/program && ! $path -nt $cache/after && ! $path -ot $cache/before &&
    (! -L $cache/script || (-e $cache/script && ! $cache/script -nt $cache/table)) ]]
}

_tabwright___ID___refresh() {
  local caller=(__RELAY__)
  # After a failure, wait for a newer program, or a minute.
  if [[ ${_tabwright___ID___failed[0]} == "$path" ]] && ((SECONDS - _tabwright___ID___failed[1] < 60)); then
    [[ -e $cache/failed && $path -nt $cache/failed ]] || return 0
  fi
  ((${#caller[@]})) || caller=("$path" __FLAG__)
  _tabwright___ID___failed=('' 0)
  ("${caller[@]}" v1:table:bash ":$path" ":$cache") </dev/null &>/dev/null || :
  _tabwright___ID___fresh && return
  _tabwright___ID___failed=("$path" "$SECONDS")
  (umask 077 && command mkdir -p "$cache" && : >|"$cache/failed") 2>/dev/null || :
}

_tabwright___ID___load() {
  local path='' cache stamp=''
  if _tabwright___ID___locate "${1-}"; then
    cache=${path//\//%}
    ((${#cache} <= 80)) || cache=${cache: -80}
    cache=${XDG_CACHE_HOME:-${HOME-}/.cache}/tabwright/__NAME__/bash$cache
    _tabwright___ID___fresh || _tabwright___ID___refresh
    [[ -r $cache/table ]] && IFS= read -r stamp <"$cache/table"
  fi
  if [[ ! $stamp ]]; then
    COMPREPLY=()
    compopt -o default 2>/dev/null
    return 0
  fi
  if [[ $stamp != "$_tabwright___ID___loaded" ]]; then
    # shellcheck disable=SC1091
    . "$cache/table" && _tabwright___ID___loaded=$stamp
  fi
  _tabwright___ID__ "$@"
}
