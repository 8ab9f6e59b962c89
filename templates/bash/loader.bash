# Loads bash completion for __NAME__ on the first TAB. __MARK__
# shellcheck shell=bash disable=SC2016,SC2088

tw_loaded='' tw_failed=('' 0)

# Sets $path to the file that the typed command would run.
tw_locate() {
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

tw_fresh() {
  [[ -r $cache/table && $path -ef $cache/program && ! $path -nt $cache/after && ! $path -ot $cache/before &&
    (! -L $cache/script || (-e $cache/script && ! $cache/script -nt $cache/table)) ]]
}

tw_refresh() {
  local caller=(__RELAY__)
  # After a failure, wait for a newer program, or a minute.
  if [[ ${tw_failed[0]} == "$path" ]] && ((SECONDS - tw_failed[1] < 60)); then
    [[ -e $cache/failed && $path -nt $cache/failed ]] || return 0
  fi
  ((${#caller[@]})) || caller=("$path" __FLAG__)
  tw_failed=('' 0)
  ("${caller[@]}" v1:table:bash ":$path" ":$cache") </dev/null &>/dev/null || :
  tw_fresh && return
  tw_failed=("$path" "$SECONDS")
  (umask 077 && command mkdir -p "$cache" && : >|"$cache/failed") 2>/dev/null || :
}

tw_load() {
  local path='' cache stamp=''
  if tw_locate "${1-}"; then
    cache=${path//\//%}
    ((${#cache} <= 80)) || cache=${cache: -80}
    cache=${XDG_CACHE_HOME:-${HOME-}/.cache}/tabwright/__NAME__/bash$cache
    tw_fresh || tw_refresh
    [[ -r $cache/table ]] && IFS= read -r stamp <"$cache/table"
  fi
  if [[ ! $stamp ]]; then
    COMPREPLY=()
    compopt -o default 2>/dev/null
    return 0
  fi
  if [[ $stamp != "$tw_loaded" ]]; then
    # shellcheck disable=SC1091
    . "$cache/table" && tw_loaded=$stamp
  fi
  __MAIN__ "$@"
}
