#compdef __NAME__
# Loads zsh completion for __NAME__ on the first TAB. __MARK__

typeset -g tw_loaded=
typeset -ga tw_failed
tw_failed=('' 0)

tw_fresh() {
  [[ -r $cache/table && -e $cache/after && $file -ef $cache/program && ! $file -nt $cache/after &&
    ! $file -ot $cache/before && ( ! -L $cache/script || ( -e $cache/script && ! $cache/script -nt $cache/table ) ) ]]
}

tw_refresh() {
  local -a caller=(__RELAY__)
  # After a failure, wait for a newer program, or a minute.
  if [[ $tw_failed[1] == "$file" ]] && (( SECONDS - tw_failed[2] < 60 )); then
    [[ $file -nt $cache/failed ]] || return 0
  fi
  (( $#caller )) || caller=("$file" __FLAG__)
  tw_failed=('' 0)
  ( "$caller[@]" v1:table:zsh ":$file" ":$cache" ) </dev/null &>/dev/null
  tw_fresh && return
  tw_failed=("$file" $SECONDS)
  ( umask 077 && command mkdir -p $cache && : >|$cache/failed ) 2>/dev/null
}

tw_load() {
  local program=${(Q)words[1]} file= folder cache stamp=
  [[ -o completealiases && -n ${aliases[$program]-} ]] && program=${(Q)${(Az)aliases[$program]}[1]}
  if [[ $program == */* ]]; then
    file=${program/#(\~|\$HOME)\//$HOME/}
  else
    for folder in "$path[@]"; do
      file=${folder:-.}/$program
      [[ -f $file && -x $file ]] && break
    done
  fi
  [[ $file == /* ]] || file=$PWD/$file
  if [[ -f $file && -x $file ]]; then
    cache=${file//\//%}
    (( $#cache <= 80 )) || cache=$cache[-80,-1]
    cache=${XDG_CACHE_HOME:-$HOME/.cache}/tabwright/__NAME__/zsh$cache
    tw_fresh || tw_refresh
    [[ -r $cache/table ]] && IFS= read -r stamp <$cache/table
  fi
  if [[ -z $stamp ]]; then
    _default
    return
  fi
  [[ $stamp == "$tw_loaded" ]] || { builtin source $cache/table && tw_loaded=$stamp }
  __MAIN__ "$@"
}
