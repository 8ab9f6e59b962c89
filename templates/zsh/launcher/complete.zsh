# The launcher hook's work on a TAB in zsh. __MARK__
# The line's row in the project's table says what to do: hand the line to a tool, list names, or pass the TAB on to
# the launcher's own completer.

# zsh calls this on TAB, and goes on to the launcher's completer unless $_compskip says otherwise.
# The locals here have a prefix, so that they cannot shadow a variable on the tool's line.
tw_launch() {
  local -a tw_tool_words
  local -i tw_before=$compstate[nmatches]
  tw_follow_row
  if (( $#tw_tool_words )); then
    words=("$tw_tool_words[@]" "${(@)words[CURRENT,-1]}")
    CURRENT=$(( $#tw_tool_words + 1 ))
    __MAIN__
    _compskip=all
  fi
  tw_has_matches
}

tw_has_matches() {
  (( compstate[nmatches] > tw_before ))
}

# Sets $tw_tool_words to the earlier words as the tool's own, or else offers names.
tw_follow_row() {
  local folder=${${PWD:A}%/} hint
  local -a row rest
  local -A allowed_tools
  tw_find_row || return
  case $row[1] in
    tool) tw_hand_to_tool ;;
    list) tw_offer_names ;;
    hint) hint=$row[3] ;;
  esac
  # While a file's name is typed, the hint would be in the way.
  [[ $PREFIX != [^-]* ]] && tw_hint "$hint"
}

source ./row.zsh
source ./tool.zsh
source ./names.zsh
source ./allowed.zsh
source ./advise.zsh
source ../loader-table.zsh
source ../hint.zsh
