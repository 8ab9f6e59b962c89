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

# Prints the program's reply in the format $1 (2 or "values"), for the word $2 under the cursor. Runs in a subshell.
tw_request() {
  local caller=(__RELAY__) spec=__SPEC__ guard=''
  if ((${#caller[@]} == 0)); then
    # A program whose table is out of date may no longer be enhanced, so it is not asked.
    # The --help is a second guard: a program without Tabwright prints its help and does no work.
    [[ ! ${tw_cache_state-} ]] || return
    caller=("${words[0]}" __FLAG__) guard=--help
  fi
  # A relay needs the program's own name, not the name of a shell function that wraps the program.
  declare -F -- "${words[0]}" >/dev/null && words[0]=__NAME__
  printf %s "$spec" | TABWRIGHT_REPLY=$1 tw_with_assignments "${caller[@]}" v1:complete:bash "${words[@]/#/:}" ":$2" $guard
}

# Runs a command with $assignments exported. They are declared as new locals, because assigning to an existing
# integer or array variable would evaluate the typed text.
tw_with_assignments() {
  shopt -u localvar_inherit
  ((${#assignments[@]} == 0)) || local -x "${assignments[@]}"
  "$@"
}

# Sets $output to what the command prints, and returns its status.
# bash completes twice for a listing, so the output is reused for 2 seconds, while the prompt and line are the same.
tw_capture() {
  local key="$PWD $HISTCMD ${BASH_LINENO[*]} $COMP_POINT $COMP_LINE"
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
