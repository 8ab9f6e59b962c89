# Keeps the table of one executable current, and loads it. The functions share the locals of tw_table, the last of them.

typeset -g tw_cache_loaded=
typeset -gA tw_cache_asked

# Succeeds if $folder holds the executable's table. Sets $kind to fixed or shim, or to bare for a table with no watch list.
tw_cache_holds() {
  [[ -r $folder/table ]] && IFS= read -r stamp <$folder/table || return
  lines=()
  [[ -r $folder/watch ]] && lines=("${(@f)$(<$folder/watch)}")
  if [[ ${lines[1]-} != "$stamp" ]]; then
    kind=bare
    [[ $executable -ef $folder/program ]]
    return
  fi
  local real=$lines[2] bin=$lines[3] scope=$lines[4]
  kind=$lines[5]
  # Projects may share a file through a hard link, and yet have other versions around it.
  [[ $executable -ef $real && ( $executable != */node_modules/* || $executable:h -ef $bin ) &&
    ( $project == "$scope" || $project -ef $scope ) ]]
}

# Moves $folder to the table that another spelling of the path has left. If there is none, $newest is the best stand-in.
tw_cache_search() {
  local own=$folder
  for folder in $own:h/zsh*%$executable:t(N); do
    tw_cache_holds && return
    [[ ! -e $newest/table || $folder/table -nt $newest/table ]] && newest=$folder
  done
  folder=$own
  return 1
}

# Succeeds if nothing that the table was made from has changed.
tw_cache_is_current() {
  local line file
  if [[ $kind == bare ]]; then
    [[ -e $folder/after && ! $executable -nt $folder/after && ! $executable -ot $folder/before &&
      ( ! -L $folder/script || ( -e $folder/script && ! $folder/script -nt $folder/table ) ) ]]
    return
  fi
  [[ ! -e $folder/program || $executable -ef $folder/program ]] || return
  for line in $lines[6,-1]; do
    file=${line#* * }
    [[ -e $file && ! $file -ot $folder/times/${line%% *} && ! $file -nt $folder/times/${${line#* }%% *} ]] || return
  done
}

# Asks for a new table, with $1 set even if another shell just has. Fails if it is not there in time.
tw_cache_refresh() {
  local patience=10
  [[ -r $folder/table || -r $newest/table ]] && patience=1.5
  tw_cache_asked[$folder]=1
  /bin/sh -c __REFRESH__ sh zsh "$executable" "$folder" "$project" $patience "${1-}" "$caller[@]" </dev/null &>/dev/null
}

# Reads $executable, $caller (the command that gives its table) and $project. Succeeds if __MAIN__ may be called.
tw_table() {
  local key=${${:-$project$executable}//\//%} folder newest kind stamp
  local -a lines
  (( $#key <= 80 )) || key=$key[-80,-1]
  folder=${XDG_CACHE_HOME:-$HOME/.cache}/tabwright/__NAME__/zsh$key
  newest=$folder
  if ! { tw_cache_holds || tw_cache_search } || ! tw_cache_is_current; then
    tw_cache_refresh || [[ -r $folder/table ]] || folder=$newest
  elif [[ $kind == shim && -z ${tw_cache_asked[$folder]-} ]]; then
    # No file tells which version a shim would choose, so each shell asks once.
    tw_cache_refresh insist
  fi
  [[ -r $folder/table ]] && IFS= read -r stamp <$folder/table || return
  [[ $folder$stamp == "$tw_cache_loaded" ]] && return
  builtin source $folder/table && tw_cache_loaded=$folder$stamp
}
