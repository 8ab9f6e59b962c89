# Keeps one executable's table up to date, and loads it. The functions share the locals of tw_table, at the end.
# shellcheck shell=bash disable=SC2034,SC2094,SC2154

tw_cache_loaded='' tw_cache_watched='' tw_cache_asked=$'\n'

# Reads the watch list in $folder into globals, so that later TABs only compare files.
# $tw_cache_kind is "shim" if the executable is a shim, and "fixed" if not.
# $tw_cache_tests holds arguments for `[`, which succeeds while no watched file has changed.
tw_cache_read_watch() {
  local listed noted before after watched real
  tw_cache_watched='' tw_cache_tests=(-d "$folder/times")
  [[ -r $folder/watch ]] || return
  {
    read -r listed && read -r tw_cache_real && read -r tw_cache_bin && read -r tw_cache_project && read -r tw_cache_kind || return
    while IFS=' ' read -r before after watched; do tw_cache_add_test "$folder/times" "$folder/watch"; done
  } <"$folder/watch"
  # The paths that the program's author watches. Such a path may be relative, and has the time -1 if it was missing.
  [[ -r $folder/paths ]] && {
    read -r noted && [[ $noted == "$stamp" ]] && while IFS=$'\t' read -r before after watched real; do
      [[ $before == -1 ]] || tw_cache_tests+=(-a "$watched" -ef "$real")
      tw_cache_add_test "$folder/times" "$folder/watch"
    done
  } <"$folder/paths"
  tw_cache_watched=$folder$listed
}

# Adds the test that $watched was modified between the times $before and $after, or is still missing if they are -1.
# $1 is the folder of the time markers, and $2 the file that holds the watch list.
tw_cache_add_test() {
  if [[ $before == -1 ]]; then
    tw_cache_tests+=(-a ! -e "$watched")
  elif [[ $1/$after -ot $2 || $1/$after -nt $2 ]]; then
    tw_cache_tests+=(-a ! "$watched" -ot "$1/$before" -a ! "$watched" -nt "$1/$after")
  else
    # bash 3.2 compares whole seconds, so a file from the same second as the list may have changed again unseen.
    tw_cache_tests+=(-a '')
  fi
}

# Succeeds if $folder holds a table for this copy of the program, even out of date. Sets $stamp to its first line.
tw_cache_holds() {
  [[ -r $folder/table ]] && read -r stamp <"$folder/table" || return
  [[ $folder$stamp == "$tw_cache_watched" ]] || tw_cache_read_watch || return
  # In node_modules the same file is not enough: projects may hard-link it, yet have different dependencies.
  [[ (${executable%/*} -ef $tw_cache_bin || ($executable != */node_modules/* && $executable -ef $tw_cache_real)) &&
    ($project == "$tw_cache_project" || $project -ef $tw_cache_project) ]]
}

# Sets $folders to the folders in $1 that may hold a table for an executable named $2.
tw_cache_folders() {
  local flags=$- failglob=''
  shopt -q failglob && shopt -u failglob && failglob=1
  set +f
  folders=("$1"/bash*"%$2")
  [[ $flags != *f* ]] || set -f
  [[ ! $failglob ]] || shopt -s failglob
}

# Sets $folder to a table saved under another path to this executable. With none, picks an unused folder and fails.
tw_cache_search() {
  local folders number=1
  tw_cache_folders "$root" "${executable##*/}"
  for folder in ${folders[@]+"${folders[@]}"}; do tw_cache_holds && return; done
  # The key keeps only a path's last 80 characters, so two paths can collide. Number the folder if so.
  folder=$root/bash$key
  while [[ -e $folder/watch ]]; do number=$((number + 1)) folder=$root/bash$number$key; done
  return 1
}

# Succeeds if the watch list is the table's own, and nothing on it has changed.
tw_cache_is_current() {
  [[ $folder$stamp == "$tw_cache_watched" && $executable -ef $tw_cache_real &&
    ($executable -ef $folder/program || ! -e $folder/program) ]] && [ "${tw_cache_tests[@]}" ]
}

# Requests a new table and waits up to $1 seconds for it. Sets $tw_cache_state.
# $2 is the mode, which loader-refresh.sh describes.
tw_cache_refresh() {
  tw_cache_asked+=$folder$'\n' tw_cache_watched=''
  (exec /bin/sh -c __REFRESH__ sh bash "$executable" "$folder" "$project" "$1" "${2-}" "${caller[@]}") </dev/null &>/dev/null
  case $? in
    0) ;;
    1) tw_cache_state=reading ;;
    *) tw_cache_state=failed ;;
  esac
}

# Loads the table of $executable for $project, running the command $caller if a new table is needed.
# Succeeds if __MAIN__ may be called.
# $1 is how many seconds to wait where there is no old table to answer from.
# Sets $tw_cache_state to "reading" or "failed" while there is no up-to-date table, and otherwise to nothing.
tw_table() {
  local IFS=$'\n' key=$project$executable xdg_folder root folder stamp
  tw_cache_state='' key=${key//\//%}
  ((${#key} <= 80)) || key=${key: -80}
  # Outside a UTF-8 locale, shortening the key may have cut a multibyte character in two.
  [[ $key == [a-zA-Z0-9%\ ._@+-]* ]] || key=%${key#*%}
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  root=$xdg_folder/tabwright/__NAME__ folder=$root/bash$key
  if ! { tw_cache_holds || tw_cache_search; }; then
    tw_cache_refresh "$1" first
  elif ! tw_cache_is_current; then
    tw_cache_refresh 1.5
  elif [[ $tw_cache_kind == shim && $tw_cache_asked != *$'\n'"$folder"$'\n'* ]]; then
    # No file shows which version of the program a shim would run, so each shell session requests the table once.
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
