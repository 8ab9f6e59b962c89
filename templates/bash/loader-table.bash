# Keeps the table of one executable current, and loads it. The functions share the locals of tw_table, the last of them.
# shellcheck shell=bash disable=SC2154

tw_cache_loaded='' tw_cache_watched='' tw_cache_asked=$'\n'

# Reads the watch list of the table $stamp into variables that last, so that the next TAB only compares files.
# $tw_cache_kind is fixed or shim, or bare for a table with no list. $tw_cache_tests are arguments for `[`.
tw_cache_read_watch() {
  local noted before after file
  tw_cache_watched='' tw_cache_kind=bare tw_cache_tests=(-d "$folder/times")
  [[ -r $folder/watch ]] || return
  {
    read -r noted && [[ $noted == "$stamp" ]] || return
    read -r tw_cache_real && read -r tw_cache_bin && read -r tw_cache_project && read -r tw_cache_kind || return
    while IFS=' ' read -r before after file; do
      tw_cache_tests+=(-a ! "$file" -ot "$folder/times/$before" -a ! "$file" -nt "$folder/times/$after")
    done
  } <"$folder/watch"
  tw_cache_watched=$folder$stamp
}

# Succeeds if $folder holds the executable's table, and sets $stamp to its first line.
tw_cache_holds() {
  [[ -r $folder/table ]] && read -r stamp <"$folder/table" || return
  if [[ $folder$stamp == "$tw_cache_watched" ]] || tw_cache_read_watch; then
    # Projects may share a file through a hard link, and yet have other versions around it.
    [[ $executable -ef $tw_cache_real && ($executable != */node_modules/* || ${executable%/*} -ef $tw_cache_bin) &&
      ($project == "$tw_cache_project" || $project -ef $tw_cache_project) ]]
  else
    [[ $executable -ef $folder/program ]]
  fi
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
  if [[ $tw_cache_kind == bare ]]; then
    [[ ! $executable -nt $folder/after && ! $executable -ot $folder/before &&
      (! -L $folder/script || (-e $folder/script && ! $folder/script -nt $folder/table)) ]]
  else
    [[ $executable -ef $folder/program || ! -e $folder/program ]] && [ "${tw_cache_tests[@]}" ]
  fi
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
  local IFS=$'\n' key=$project$executable folder newest stamp
  key=${key//\//%}
  ((${#key} <= 80)) || key=${key: -80}
  folder=${XDG_CACHE_HOME:-${HOME-}/.cache}/tabwright/__NAME__/bash$key newest=$folder
  if ! { tw_cache_holds || tw_cache_search; } || ! tw_cache_is_current; then
    tw_cache_refresh || [[ -r $folder/table ]] || folder=$newest
  elif [[ $tw_cache_kind == shim && $tw_cache_asked != *$'\n'"$folder"$'\n'* ]]; then
    # No file tells which version a shim would choose, so each shell asks once.
    tw_cache_refresh insist
  elif [[ $folder$stamp == "$tw_cache_loaded" ]]; then
    return 0
  fi
  [[ -r $folder/table ]] && read -r stamp <"$folder/table" || return
  [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  # shellcheck disable=SC1091
  IFS=$' \t\n' && . "$folder/table" && tw_cache_loaded=$folder$stamp
}
