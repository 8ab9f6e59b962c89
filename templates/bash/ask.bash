# Sending a request to the program, for a line that the table cannot answer.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154

tw_ask() {
  local output reply_lead=''
  tw_capture tw_request 2 "$cur"
  # The program has already filtered the candidates, so accept them all.
  typed=''
  tw_read_reply
  lead=$reply_lead typed=${cur:${#lead}} passed=()
  # In a reply, the fourth field of the options holds the earlier words of another command's line.
  [[ $letters != *x* || ! $source ]] || IFS=$'\037' read -ra passed <<<"$source" # if command
}

source ./request.bash
# Parses the reply between the markers in $output: an options line, a colon and the lead, then one candidate per line.
tw_read_reply() {
  local IFS=$'\n' line
  [[ $output == *$'\n'::tabwright:1:end* ]] || return
  set -- $output
  while (($#)) && [[ $1 != ::tabwright:1:begin ]]; do shift; done
  (($# > 3)) || return
  tw_read_options "$2"
  reply_lead=${3#:}
  shift 3
  for line; do
    case $line in
      ::tabwright:1:end) return ;;
      "$typed"*) [[ $chosen && $chosen == *$'\n'"${line%%$'\t'*}"$'\n'* ]] || found+=("$line") ;;
    esac
  done
}
