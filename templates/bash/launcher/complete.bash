# The launcher hook's work on a TAB in bash. __MARK__
# The line's row in the project's table says what to do: hand the line to a tool, list names, or pass the TAB on to
# the completer that the launcher had before.
# shellcheck shell=bash disable=SC2034,SC2154

# bash calls this on TAB. The locals here have a prefix, so that they cannot shadow a variable on the tool's line.
tw_launch() {
  local tw_last=$_ tw_tool_line=''
  tw_answer "$@"
  # Four times the length is past the end of the line, whether this bash counts characters or bytes.
  if [[ $tw_tool_line ]]; then COMP_LINE=$tw_tool_line COMP_POINT=$((${#tw_tool_line} * 4)) __MAIN__ "$@"; fi
  # Restores $_.
  : "$tw_last"
}

# Sets $tw_tool_line to the line as the tool's own, or else fills COMPREPLY.
tw_answer() {
  local flags=$- options='' option launcher=${1##*/} cur='' list_options='' names=() fallbacks=() hint=''
  COMPREPLY=()
  # The user's shell options are turned off while the line is read, and restored for other completers.
  for option in nocasematch nocaseglob failglob; do shopt -q $option && shopt -u $option && options+=" $option"; done
  set +fu
  tw_follow_row || :
  [[ $flags != *f* ]] || set -f
  [[ $flags != *u* ]] || set -u
  for option in nocasematch nocaseglob failglob; do [[ $options != *$option* ]] || shopt -s $option; done
  [[ ! $tw_tool_line ]] || return 0
  tw_offer_names "$@"
  # While a file's name is typed, the hint would be in the way.
  [[ $cur == [!-]* ]] || tw_hint "$hint"
}

tw_follow_row() {
  local IFS=$' \t\n' assignments words row rest folder allowed_tools
  tw_split_line && tw_physical . && tw_find_row || return
  case ${row[0]} in
    tool) tw_hand_to_tool ;;
    list) tw_match_names ;;
    # With the option f, the hint waits for a dash: it would take the place of the files.
    hint) [[ ${row[1]} == *f* && ! $cur ]] || hint=${row[2]} ;;
  esac
}

source ./line.bash
source ./row.bash
source ./tool.bash
source ./names.bash
source ./allowed.bash
source ./advise.bash
source ./rival.bash
source ../loader-table.bash
source ../default.bash
source ../describe.bash
source ../hint.bash
