# Sending a request to the program, for a line that the table cannot answer.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154

tw_memo_key='' tw_memo_time=0 tw_memo_status=0 tw_memo_text=''

tw_ask() {
  local output reply_lead=''
  tw_capture tw_request 2 "$cur"
  # The program has already filtered the candidates, so accept them all.
  typed=''
  tw_read_reply
  lead=$reply_lead typed=${cur:${#lead}} passed=()
  # In a reply, the fourth field of the options holds the earlier words of another command's line.
  [[ $letters != *x* || ! $source ]] || IFS=$'\037' read -ra passed <<<"$source"
}

source ./request.bash
# Sets $output to what the command prints, and returns its status.
# bash completes twice for a listing, so the output is reused for 2 seconds, while the prompt and line are the same.
tw_capture() {
  local key="${tw_cache_state-} $PWD $HISTCMD ${BASH_LINENO[*]} $COMP_POINT $COMP_LINE"
  if [[ $key != "$tw_memo_key" ]] || ((SECONDS - tw_memo_time > 2)); then
    # Ctrl-C would skip the rest of this script, so restore the user's shell options before running the command.
    tw_memo_key=''
    tw_use_user_options
    { tw_memo_text=$(set +u && "$@"); } 2>/dev/null
    tw_memo_status=$? tw_memo_key=$key tw_memo_time=$SECONDS
    tw_use_own_options
  fi
  output=$tw_memo_text
  return "$tw_memo_status"
}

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
