# The launcher hook's work on a TAB in zsh. __MARK__
# A line goes to the tool that it would run, or to the launcher's own completer.

# zsh calls this on TAB, and goes on to the launcher's completer unless $_compskip says otherwise.
# A plainly named local here would hide the user's variable from the tool's line.
tw_launch() {
  local -a tw_tool_words
  local -i tw_before=$compstate[nmatches]
  tw_answer
  if (( $#tw_tool_words )); then
    words=("$tw_tool_words[@]" "${(@)words[CURRENT,-1]}")
    CURRENT=$(( $#tw_tool_words + 1 ))
    __MAIN__
    _compskip=all
  fi
  (( compstate[nmatches] > tw_before ))
}

# Sets $tw_tool_words to the earlier words as the tool's own, or else offers names.
tw_answer() {
  local runs name start elsewhere hint folder
  local -a args tools scripts expl
  local -A allowed_tools
  tw_read_launcher && [[ -d $start ]] || return
  folder=${${start:A}%/}
  if [[ -n $name ]]; then tw_find_tool; else tw_find_names; fi
  # While a file's name is typed, the hint would be in the way.
  [[ $PREFIX != [^-]* ]] && tw_hint "$hint"

  (( $#tools )) && _wanted tools expl tool compadd -a tools
  (( $#scripts )) && [[ -z ${_comps[$service]-} ]] && _wanted scripts expl script compadd -a scripts
  (( compstate[nmatches] > tw_before )) || return
  # Left to zsh, a completer that finds nothing would have the names count as no match.
  if [[ $runs != tools && -n ${_comps[$service]-} ]]; then
    eval "$_comps[$service]"
  elif [[ $runs == *files* ]]; then
    _files
  fi
  _compskip=all
}

source ./line.zsh
source ./project.zsh
source ./scripts.zsh
source ./allowed.zsh
source ../loader-table.zsh
source ../hint.zsh
