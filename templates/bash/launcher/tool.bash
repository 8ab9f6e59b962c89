# shellcheck shell=bash disable=SC2034,SC2154

# Follows a row `tool <project> <name> <word>…`. If the tool is allowed, loads its table and sets $tw_tool_line.
tw_hand_to_tool() {
  local name=${row[2]} project executable caller flag text='' word apostrophe=\'
  tw_physical "${row[1]}" || return
  project=$folder executable=$folder/node_modules/.bin/$name
  [[ -f $executable && -x $executable ]] || return
  tw_read_allowed "$project"
  case $allowed_tools in
    *$'\n'"$name "*) flag=${allowed_tools#*$'\n'"$name "} caller=("$executable" "${flag%%$'\n'*}") ;;
    *$'\n* '* | *$'\n'"+$name "*) caller=(__RELAY__) ;;
    *) tw_advise __HINT__ "$name" && return ;;
  esac
  if ! tw_table 1.5 || [[ -e ${tw_cache_loaded%\#*}/unreadable ]]; then
    if [[ $tw_cache_state == reading ]]; then hint=__READING__; elif [[ $cur ]]; then tw_advise __UNREAD__; fi
    return 1
  fi
  # Outside a UTF-8 locale, printf %q would write non-ASCII letters as $'...', which a walker does not read.
  for word in "$executable" "${row[@]:3}"; do
    [[ $word != *[!a-zA-Z0-9_/.,:=@+-]* ]] || word=$apostrophe${word//$apostrophe/$apostrophe\"$apostrophe\"$apostrophe}$apostrophe
    text+="$word "
  done
  for word in "${rest[@]}"; do text+="$word "; done
  tw_tool_line=$assignments$text$cur
}
