# Keeps the table of one executable current, and loads it. The functions share the locals of tw_table, the last of them.
# shellcheck shell=bash disable=SC2034,SC2154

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
      # bash 3.2 compares whole seconds. A file from the second in which the list was written may have changed again.
      [[ $folder/times/$after -ot $folder/watch || $folder/times/$after -nt $folder/watch ]] || tw_cache_tests+=(-a '')
    done
  } <"$folder/watch"
  tw_cache_watched=$folder$stamp
}

# Succeeds if $folder holds a table of this copy of the program, current or not, and sets $stamp to its first line.
tw_cache_holds() {
  [[ -r $folder/table ]] && read -r stamp <"$folder/table" || return
  if [[ $folder$stamp == "$tw_cache_watched" ]] || tw_cache_read_watch; then
    # Projects may share a file through a hard link, and yet have other versions around it.
    [[ (${executable%/*} -ef $tw_cache_bin || ($executable != */node_modules/* && $executable -ef $tw_cache_real)) &&
      ($project == "$tw_cache_project" || $project -ef $tw_cache_project) ]]
  else
    [[ $executable -ef $folder/program ]]
  fi
}

# Moves $folder to the table that another spelling of the path has left, or else fails and moves it to a free folder.
tw_cache_search() {
  local flags=$- failglob='' others number=1
  shopt -q failglob && shopt -u failglob && failglob=1
  set +f
  others=("$root"/bash*"%${executable##*/}")
  [[ $flags != *f* ]] || set -f
  [[ ! $failglob ]] || shopt -s failglob
  for folder in ${others[@]+"${others[@]}"}; do tw_cache_holds && return; done
  # Two long paths that end alike have the same key.
  folder=$root/bash$key
  while [[ -e $folder/watch ]]; do number=$((number + 1)) folder=$root/bash$number$key; done
  return 1
}

# Succeeds if nothing that the table was made from has changed.
tw_cache_is_current() {
  if [[ $tw_cache_kind == bare ]]; then
    [[ ! $executable -nt $folder/after && ! $executable -ot $folder/before &&
      (! -L $folder/script || (-e $folder/script && ! $folder/script -nt $folder/table)) ]]
  else
    [[ $executable -ef $tw_cache_real && ($executable -ef $folder/program || ! -e $folder/program) ]] &&
      [ "${tw_cache_tests[@]}" ]
  fi
}

# Asks for a new table and waits $1 seconds for it; with $2 set, even if another shell just has. Sets $tw_cache_state.
tw_cache_refresh() {
  tw_cache_asked+=$folder$'\n' tw_cache_watched=''
  (exec /bin/sh -c __REFRESH__ sh bash "$executable" "$folder" "$project" "$1" "${2-}" "${caller[@]}") </dev/null &>/dev/null
  case $? in
    0) ;;
    1) tw_cache_state=reading ;;
    *) tw_cache_state=failed ;;
  esac
}

# Reads $executable, $caller (the command that gives its table) and $project. Succeeds if __MAIN__ may be called.
# $1 is how many seconds to wait where there is no old table to answer from.
# Sets $tw_cache_state to reading or failed while there is no current table, and else to nothing.
tw_table() {
  local IFS=$'\n' key=$project$executable xdg_folder root folder stamp
  tw_cache_state='' key=${key//\//%}
  ((${#key} <= 80)) || key=${key: -80}
  # Outside a UTF-8 locale, that may have cut a character in two.
  [[ $key == [a-zA-Z0-9%\ ._@+-]* ]] || key=%${key#*%}
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  root=$xdg_folder/tabwright/__NAME__ folder=$root/bash$key
  if ! { tw_cache_holds || tw_cache_search; }; then
    tw_cache_refresh "$1"
  elif ! tw_cache_is_current; then
    tw_cache_refresh 1.5
  elif [[ $tw_cache_kind == shim && $tw_cache_asked != *$'\n'"$folder"$'\n'* ]]; then
    # No file tells which version a shim would choose, so each shell asks once.
    tw_cache_refresh 1.5 insist
  else
    [[ $tw_cache_kind != shim || ! -e $folder/failed ]] || tw_cache_state=failed
    [[ $folder$stamp != "$tw_cache_loaded" ]] || return 0
  fi
  tw_cache_holds || return
  [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  # shellcheck disable=SC1091
  IFS=$' \t\n' && . "$folder/table" && tw_cache_loaded=$folder$stamp
}

. ./xdg.bash
