# Asking the program, where the table cannot know.

typeset -g tw_memo_key= tw_memo_time=0 tw_memo_status=0 tw_memo_text=

tw_ask() {
  local output reply_lead=
  tw_capture tw_request 2 "$cur"
  tw_read_reply
  lead=$reply_lead
}

# Prints the program's reply of the sort $1, for the word $2 under the cursor. Runs in a subshell.
tw_request() {
  local spec=__SPEC__
  local -a caller=(__RELAY__) assignments guard
  if (( ! $#caller )); then
    # A program that has not renewed its table may no longer be enhanced. If so, the --help keeps it from doing any work.
    [[ -z ${tw_cache_state-} ]] || return
    caller=("$args[1]" __FLAG__) guard=(--help)
  fi
  # A relay must be told the program, not a function around it.
  [[ -n ${functions[$args[1]]-} ]] && args[1]=__NAME__
  tw_read_assignments
  print -rn -- $spec | TABWRIGHT_REPLY=$1 tw_with_assignments "$caller[@]" v1:complete:zsh ":${^args[@]}" ":$2" $guard
}

# New locals, because assigning to a variable that is a number would evaluate the text.
tw_with_assignments() {
  (( $#assignments )) && local -hx "$assignments[@]"
  "$@"
}

# Sets $output to what the command prints, and returns its status.
# zsh completes once per matcher and completer, so the output is kept until anything could have changed it.
tw_capture() {
  local key="$PWD $HISTNO $funcfiletrace[-1] $LBUFFER ${(q)args} $cur"
  if [[ $key != "$tw_memo_key" ]] || (( SECONDS - tw_memo_time > 2 )); then
    tw_memo_key=
    tw_memo_text=$("$@" 2>/dev/null)
    tw_memo_status=$? tw_memo_key=$key tw_memo_time=$SECONDS
  fi
  output=$tw_memo_text
  return tw_memo_status
}

# Reads the frame in $output: the options, a colon and the lead, then a candidate a line.
tw_read_reply() {
  local -a lines=(${(f)output})
  local -i first=$lines[(Ie)::tabwright:1:begin] last=$lines[(Ie)::tabwright:1:end]
  (( first && last > first + 2 )) || return 0
  tw_read_options $lines[first+1]
  reply_lead=${lines[first+2]#:}
  (( last > first + 3 )) && found+=($lines[first+3,last-1])
}
