# The launcher hook's work on a TAB in bash. __MARK__
# A line goes to the tool that it would run, or to the completer that the launcher had before.
# shellcheck shell=bash disable=SC2034,SC2154

# bash calls this on TAB. A plainly named local here would hide the user's variable from the tool's line.
tw_launch() {
  local tw_last=$_ tw_tool_line=''
  tw_answer "$@"
  # That is the end of the line, whether this bash counts characters or bytes.
  if [[ $tw_tool_line ]]; then COMP_LINE=$tw_tool_line COMP_POINT=$((${#tw_tool_line} * 4)) __MAIN__ "$@"; fi
  # This gives $_ its value back.
  : "$tw_last"
}

# Sets $tw_tool_line to the line as the tool's own, or else fills COMPREPLY.
tw_answer() {
  local flags=$- options='' option launcher=${1##*/} runs='' tools=() scripts=() hint=''
  COMPREPLY=()
  # The user's options are set aside while the line is read, and hold again for other completers.
  for option in nocasematch nocaseglob failglob; do shopt -q $option && shopt -u $option && options+=" $option"; done
  set +fu
  tw_decide "${2-}" || :
  [[ $flags != *f* ]] || set -f
  [[ $flags != *u* ]] || set -u
  for option in nocasematch nocaseglob failglob; do [[ $options != *$option* ]] || shopt -s $option; done
  [[ ! $tw_tool_line ]] || return 0

  local wants_files='' wants_space=1
  if [[ $runs != tools || ! ${tools[0]-} ]]; then tw_delegate "$@" || tools+=(${scripts[@]+"${scripts[@]}"}); fi
  if [[ ${tools[0]-} ]]; then COMPREPLY+=("${tools[@]}") wants_space=1; fi
  if [[ $wants_files ]]; then tw_default_files "${2-}"; fi
  if [[ $wants_space ]]; then tw_default_space; fi
  tw_hint "$hint"
}

# Reads the line and the project. $1 is the part of the current word that readline will replace.
tw_decide() {
  local IFS=$' \t\n' assignments words cur name args start elsewhere folder allowed_tools
  tw_split_line && tw_read_launcher && tw_physical "$start" || return
  if [[ $name ]]; then tw_find_tool; else tw_find_names "$1"; fi
  # While a file's name is typed, the hint would be in the way.
  [[ $cur != [!-]* ]] || hint=''
}

source ./line.bash
source ./project.bash
source ./scripts.bash
source ./allowed.bash
source ./earlier.bash
source ../loader-table.bash
source ../default.bash
source ../hint.bash
