# Keeps the table of one executable current, and loads it. The functions share the locals of tw_table, the last of them.

typeset -g tw_cache_loaded= tw_cache_watched= tw_cache_state= tw_cache_kind tw_cache_real tw_cache_bin tw_cache_project
typeset -ga tw_cache_files
typeset -gA tw_cache_asked

# Reads the watch list of the table $stamp into variables that last, so that the next TAB only compares files.
# $tw_cache_kind is fixed or shim, or bare for a table with no list. $tw_cache_files has each path and its two dated files.
tw_cache_read_watch() {
  local -a lines
  local line
  tw_cache_watched= tw_cache_kind=bare tw_cache_files=()
  [[ -r $folder/watch ]] && lines=("${(@f)$(<$folder/watch)}") && [[ $lines[1] == "$stamp" ]] || return
  tw_cache_real=$lines[2] tw_cache_bin=$lines[3] tw_cache_project=$lines[4] tw_cache_kind=$lines[5]
  for line in $lines[6,-1]; do
    tw_cache_files+=("${line#* * }" $folder/times/${line%% *} $folder/times/${${line#* }%% *})
  done
  tw_cache_watched=$folder$stamp
}

# Succeeds if $folder holds a table of this copy of the program, current or not, and sets $stamp to its first line.
tw_cache_holds() {
  [[ -r $folder/table ]] && IFS= read -r stamp <$folder/table || return
  if [[ $folder$stamp == "$tw_cache_watched" ]] || tw_cache_read_watch; then
    # Projects may share a file through a hard link, and yet have other versions around it.
    [[ ( $executable:h -ef $tw_cache_bin || ( $executable != */node_modules/* && $executable -ef $tw_cache_real ) ) &&
      ( $project == "$tw_cache_project" || $project -ef $tw_cache_project ) ]]
  else
    [[ $executable -ef $folder/program ]]
  fi
}

# Moves $folder to the table that another spelling of the path has left, or else fails and moves it to a free folder.
tw_cache_search() {
  local -i number=1
  for folder in $root/zsh*%$executable:t(N); do tw_cache_holds && return; done
  # Two long paths that end alike have the same key.
  folder=$root/zsh$key
  while [[ -e $folder/watch ]]; do folder=$root/zsh$(( ++number ))$key; done
  return 1
}

# Succeeds if nothing that the table was made from has changed.
tw_cache_is_current() {
  local file before after
  if [[ $tw_cache_kind == bare ]]; then
    [[ -e $folder/after && ! $executable -nt $folder/after && ! $executable -ot $folder/before &&
      ( ! -L $folder/script || ( -e $folder/script && ! $folder/script -nt $folder/table ) ) ]]
    return
  fi
  [[ -d $folder/times && $executable -ef $tw_cache_real &&
    ( $executable -ef $folder/program || ! -e $folder/program ) ]] || return
  for file before after in $tw_cache_files; do
    [[ -e $file && ! $file -ot $before && ! $file -nt $after ]] || return
  done
}

# Asks for a new table and waits $1 seconds for it; with $2 set, even if another shell just has. Sets $tw_cache_state.
tw_cache_refresh() {
  tw_cache_asked[$folder]=1
  /bin/sh -c __REFRESH__ sh zsh "$executable" "$folder" "$project" $1 "${2-}" "$caller[@]" </dev/null &>/dev/null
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
  local key=${${:-$project$executable}//\//%} root folder stamp
  tw_cache_state=
  (( $#key <= 80 )) || key=$key[-80,-1]
  # Outside a UTF-8 locale, that may have cut a character in two.
  [[ $key == [a-zA-Z0-9%\ ._@+-]* ]] || key=%${key#*%}
  root=${${(M)XDG_CACHE_HOME:#/*}:-$HOME/.cache}/tabwright/__NAME__
  folder=$root/zsh$key
  if ! { tw_cache_holds || tw_cache_search }; then
    tw_cache_refresh $1
  elif ! tw_cache_is_current; then
    tw_cache_refresh 1.5
  elif [[ $tw_cache_kind == shim && -z ${tw_cache_asked[$folder]-} ]]; then
    # No file tells which version a shim would choose, so each shell asks once.
    tw_cache_refresh 1.5 insist
  else
    [[ $tw_cache_kind == shim && -e $folder/failed ]] && tw_cache_state=failed
    [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  fi
  tw_cache_holds || return
  [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  builtin source $folder/table && tw_cache_loaded=$folder$stamp
}
