# Follows a row `tool <project> <name> <word>…`. If the tool is allowed, loads its table and sets $tw_tool_words.
tw_hand_to_tool() {
  local project=${${row[2]:A}%/} name=$row[3] all='*' named=+$row[3]
  local executable=$project/node_modules/.bin/$name
  local -a caller
  [[ -f $executable && -x $executable ]] || return
  tw_read_allowed "$project"
  if [[ -n ${allowed_tools[$name]-} ]]; then
    caller=("$executable" "$allowed_tools[$name]")
  elif (( $+allowed_tools[$all] || $+allowed_tools[$named] )); then
    caller=(__RELAY__)
  else
    tw_advise __HINT__ $name
    return 1
  fi
  if tw_table 1.5 && [[ ! -e ${tw_cache_loaded%\#*}/unreadable ]]; then
    tw_tool_words=("${(q)executable}" "${(@q)row[4,-1]}" "$rest[@]")
  elif [[ $tw_cache_state == reading ]]; then
    hint=__READING__
  else
    tw_advise __UNREAD__
  fi
}
