# Keeps one executable's table up to date, and loads it. The functions share the locals of tw_table, at the end.

typeset -g tw_cache_loaded= tw_cache_watched= tw_cache_state= tw_cache_kind tw_cache_real tw_cache_bin tw_cache_project
typeset -ga tw_cache_files tw_cache_paths
typeset -gA tw_cache_asked

# Reads the watch list in $folder into globals, so that later TABs only compare files.
# $tw_cache_kind is "shim" if the executable is a shim, and "fixed" if not.
# $tw_cache_paths holds pairs: a path that the program's author watches, which may be relative, and the file it led to.
tw_cache_read_watch() {
  local -a lines fields
  local listed line
  tw_cache_watched= tw_cache_files=() tw_cache_paths=()
  [[ -r $folder/watch ]] && lines=("${(@f)$(<$folder/watch)}") || return
  listed=$lines[1] tw_cache_real=$lines[2] tw_cache_bin=$lines[3] tw_cache_project=$lines[4] tw_cache_kind=$lines[5]
  tw_cache_add_files $lines[6,-1]
  if [[ -r $folder/paths ]] && lines=("${(@f)$(<$folder/paths)}") && [[ $lines[1] == "$stamp" ]]; then
    for line in $lines[2,-1]; do
      fields=("${(@ps:\t:)line}")
      tw_cache_files+=($fields[1,3])
      [[ $fields[1] == -1 ]] || tw_cache_paths+=("$fields[3]" "${(pj:\t:)fields[4,-1]}")
    done
  fi
  tw_cache_watched=$folder$listed
}

# Adds lines of a watch list to $tw_cache_files, each as its two times and its path.
tw_cache_add_files() {
  local line
  for line; do tw_cache_files+=(${line%% *} ${${line#* }%% *} "${line#* * }"); done
}

# Succeeds if each of $tw_cache_files was modified between its times, or is still missing if they are -1.
# $1 is the folder of the time markers.
tw_cache_are_unchanged() {
  local before after file
  for before after file in $tw_cache_files; do
    if [[ $before == -1 ]]; then
      [[ ! -e $file ]] || return
    else
      [[ -e $file && -e $1/$after && ! $file -ot $1/$before && ! $file -nt $1/$after ]] || return
    fi
  done
}

# Succeeds if $folder holds a table for this copy of the program, even out of date. Sets $stamp to its first line.
tw_cache_holds() {
  [[ -r $folder/table ]] && IFS= read -r stamp <$folder/table || return
  [[ $folder$stamp == "$tw_cache_watched" ]] || tw_cache_read_watch || return
  # In node_modules the same file is not enough: projects may hard-link it, yet have different dependencies.
  [[ ( $executable:h -ef $tw_cache_bin || ( $executable != */node_modules/* && $executable -ef $tw_cache_real ) ) &&
    ( $project == "$tw_cache_project" || $project -ef $tw_cache_project ) ]]
}

# Sets $folder to a table saved under another path to this executable. With none, picks an unused folder and fails.
tw_cache_search() {
  local -i number=1
  for folder in $root/zsh*%$executable:t(N); do tw_cache_holds && return; done
  # The key keeps only a path's last 80 characters, so two paths can collide. Number the folder if so.
  folder=$root/zsh$key
  while [[ -e $folder/watch ]]; do folder=$root/zsh$(( ++number ))$key; done
  return 1
}

# Succeeds if the watch list is the table's own, and nothing on it has changed.
tw_cache_is_current() {
  local file real
  [[ $folder$stamp == "$tw_cache_watched" && -d $folder/times && $executable -ef $tw_cache_real &&
    ( $executable -ef $folder/program || ! -e $folder/program ) ]] || return
  for file real in $tw_cache_paths; do [[ $file -ef $real ]] || return; done
  tw_cache_are_unchanged $folder/times
}

# Requests a new table and waits up to $1 seconds for it. Sets $tw_cache_state.
# $2 is the mode, which loader-refresh.sh describes.
tw_cache_refresh() {
  tw_cache_asked[$folder]=1
  /bin/sh -c __REFRESH__ sh zsh "$executable" "$folder" "$project" $1 "${2-}" "$caller[@]" </dev/null &>/dev/null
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
  local key=${${:-$project$executable}//\//%} root folder stamp
  tw_cache_state=
  (( $#key <= 80 )) || key=$key[-80,-1]
  # Outside a UTF-8 locale, shortening the key may have cut a multibyte character in two.
  [[ $key == [a-zA-Z0-9%\ ._@+-]* ]] || key=%${key#*%}
  root=${${(M)XDG_CACHE_HOME:#/*}:-$HOME/.cache}/tabwright/__NAME__
  folder=$root/zsh$key
  if ! { tw_cache_holds || tw_cache_search }; then
    tw_cache_refresh $1 first
  elif ! tw_cache_is_current; then
    tw_cache_refresh 1.5
  elif [[ $tw_cache_kind == shim && -z ${tw_cache_asked[$folder]-} ]]; then
    # No file shows which version of the program a shim would run, so each shell session requests the table once.
    tw_cache_refresh 1.5 insist
  else
    [[ $tw_cache_kind == shim && -e $folder/failed ]] && tw_cache_state=failed
    [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  fi
  tw_cache_holds || return
  [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  builtin source $folder/table && tw_cache_loaded=$folder$stamp
}
