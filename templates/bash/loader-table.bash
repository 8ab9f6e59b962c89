# Keeps the table of one executable current, and loads it. The functions share the locals of tw_table, the last of them.
# shellcheck shell=bash disable=SC2154

tw_cache_loaded='' tw_cache_asked=$'\n'

# Succeeds if $folder holds the executable's table. Sets $kind to fixed or shim, or to bare for a table with no watch list.
tw_cache_holds() {
  local stamp noted='' real bin scope
  [[ -r $folder/table ]] && read -r stamp <"$folder/table" || return
  [[ -r $folder/watch ]] && { read -r noted && read -r real && read -r bin && read -r scope && read -r kind; } <"$folder/watch"
  if [[ $noted != "$stamp" ]]; then
    kind=bare
    [[ $executable -ef $folder/program ]]
    return
  fi
  # Projects may share a file through a hard link, and yet have other versions around it.
  [[ $executable -ef $real && ($executable != */node_modules/* || ${executable%/*} -ef $bin) &&
    ($project == "$scope" || $project -ef $scope) ]]
}

# Moves $folder to the table that another spelling of the path has left. If there is none, $newest is the best stand-in.
tw_cache_search() {
  local own=$folder flags=$- failglob='' others
  shopt -q failglob && shopt -u failglob && failglob=1
  set +f
  others=("$own" "${own%/*}"/bash*"%${executable##*/}")
  [[ $flags != *f* ]] || set -f
  [[ ! $failglob ]] || shopt -s failglob
  for folder in "${others[@]}"; do
    tw_cache_holds && return
    [[ $folder/table -nt $newest/table ]] && newest=$folder
  done
  folder=$own
  return 1
}

# Succeeds if nothing that the table was made from has changed.
tw_cache_is_current() {
  local before after file
  if [[ $kind == bare ]]; then
    [[ ! $executable -nt $folder/after && ! $executable -ot $folder/before &&
      (! -L $folder/script || (-e $folder/script && ! $folder/script -nt $folder/table)) ]]
    return
  fi
  [[ ! -e $folder/program || $executable -ef $folder/program ]] || return
  while IFS=' ' read -r before after file; do
    [[ $before == [0-9]* && ($file -ot $folder/times/$before || $file -nt $folder/times/$after) ]] && return 1
  done <"$folder/watch"
  return 0
}

# Asks for a new table, with $1 set even if another shell just has. Fails if it is not there in time.
tw_cache_refresh() {
  local patience=10
  [[ -r $folder/table || -r $newest/table ]] && patience=1.5
  tw_cache_asked+=$folder$'\n'
  (exec /bin/sh -c __REFRESH__ sh bash "$executable" "$folder" "$project" "$patience" "${1-}" "${caller[@]}") </dev/null &>/dev/null
}

# Reads $executable, $caller (the command that gives its table) and $project. Succeeds if __MAIN__ may be called.
tw_table() {
  local IFS=$'\n' key=$project$executable folder newest kind stamp
  key=${key//\//%}
  ((${#key} <= 80)) || key=${key: -80}
  folder=${XDG_CACHE_HOME:-${HOME-}/.cache}/tabwright/__NAME__/bash$key newest=$folder
  if ! { tw_cache_holds || tw_cache_search; } || ! tw_cache_is_current; then
    tw_cache_refresh || [[ -r $folder/table ]] || folder=$newest
  elif [[ $kind == shim && $tw_cache_asked != *$'\n'"$folder"$'\n'* ]]; then
    # No file tells which version a shim would choose, so each shell asks once.
    tw_cache_refresh insist
  fi
  [[ -r $folder/table ]] && read -r stamp <"$folder/table" || return
  [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  # shellcheck disable=SC1091
  IFS=$' \t\n' && . "$folder/table" && tw_cache_loaded=$folder$stamp
}
