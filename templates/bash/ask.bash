# Asking the program, where the table cannot know.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154

tw_memo_key='' tw_memo_time=0 tw_memo_status=0 tw_memo_text=''

tw_ask() {
  local output reply_lead=''
  tw_capture tw_request 2 "$cur"
  # The program has done the matching.
  typed=''
  tw_read_reply
  lead=$reply_lead
}

# Prints the program's reply of the sort $1, for the word $2 under the cursor. Runs in a subshell.
tw_request() {
  local caller=(__RELAY__) spec=__SPEC__ guard=''
  if ((${#caller[@]} == 0)); then
    # A program that has not renewed its table may no longer be enhanced. If so, the --help keeps it from doing any work.
    [[ ! ${tw_cache_state-} ]] || return
    caller=("${words[0]}" __FLAG__) guard=--help
  fi
  # A relay must be told the program, not a function around it.
  declare -F -- "${words[0]}" >/dev/null && words[0]=__NAME__
  printf %s "$spec" | TABWRIGHT_REPLY=$1 tw_with_assignments "${caller[@]}" v1:complete:bash "${words[@]/#/:}" ":$2" $guard
}

# New locals, because assigning to a variable that is an integer or an array would evaluate the text.
tw_with_assignments() {
  shopt -u localvar_inherit
  ((${#assignments[@]} == 0)) || local -x "${assignments[@]}"
  "$@"
}

# Sets $output to what the command prints, and returns its status.
# bash completes twice for a listing, so the output is kept until anything could have changed it.
tw_capture() {
  local key="$PWD $HISTCMD ${BASH_LINENO[*]} $COMP_POINT $COMP_LINE"
  if [[ $key != "$tw_memo_key" ]] || ((SECONDS - tw_memo_time > 2)); then
    # After Ctrl-C nothing more of ours runs, so the user's options must be in place already.
    tw_memo_key=''
    tw_use_user_options
    { tw_memo_text=$(set +u && "$@"); } 2>/dev/null
    tw_memo_status=$? tw_memo_key=$key tw_memo_time=$SECONDS
    tw_use_own_options
  fi
  output=$tw_memo_text
  return "$tw_memo_status"
}

# Reads the frame in $output: the options, a colon and the lead, then a candidate a line.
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
      "$typed"*) [[ $chosen && $chosen == *",${line%%$'\t'*},"* ]] || found+=("$line") ;;
    esac
  done
}
