# Sets $tools and $scripts to the names in and above $folder.
tw_find_names() {
  local project=$folder
  local -a script_lines
  [[ $runs == *scripts* && -z $elsewhere ]] && tw_read_scripts && scripts=(${script_lines%%$'\t'*})
  [[ $runs == *tools* ]] || return
  while true; do
    tools+=($project/node_modules/.bin/*(N-*:t))
    [[ $project == /* ]] || break
    project=${project%/*}
  done
  (( $#tools )) && ! tw_read_allowed "$folder" && hint=__HINT__
}

# Finds the tool that $name runs. If that is allowed, loads its table and sets $tw_tool_words.
tw_find_tool() {
  local project=$folder executable all='*' tab=$'\t' script
  local -a caller command script_lines
  [[ $runs == *scripts* ]] && tw_read_scripts
  script=$script_lines[(r)${(b)name}(|$tab*)]
  if [[ -n $script ]]; then
    [[ -z $elsewhere ]] || return
    command=(${(ps:\t:)script})
    shift command
  else
    [[ $runs == *tools* ]] || return
    command=("$name")
  fi
  name=$command[1]
  [[ -n $name && $name != */* ]] || return
  until executable=$project/node_modules/.bin/$name; [[ -f $executable && -x $executable ]]; do
    [[ $project == /* ]] || return
    project=${project%/*}
  done

  tw_read_allowed "$project"
  if [[ -n ${allowed_tools[$name]-} ]]; then
    caller=("$executable" "$allowed_tools[$name]")
  elif (( $+allowed_tools[$all] )); then
    caller=(__RELAY__)
  else
    hint=__HINT__
    return 1
  fi
  command[1]=$executable
  if tw_table 1.5; then
    tw_tool_words=("${(@q)command}" "$args[@]")
  elif [[ $tw_cache_state == reading ]]; then
    hint=__READING__
  fi
}
