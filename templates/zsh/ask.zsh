# Sending a request to the program, for a line that the table cannot answer.

typeset -g tw_memo_key= tw_memo_time=0 tw_memo_status=0 tw_memo_text=

tw_ask() {
  local output reply_lead=
  tw_capture tw_request 2 "$cur"
  tw_read_reply
  lead=$reply_lead passed=()
  # In a reply, the fourth field of the options holds the earlier words of another command's line.
  [[ $letters == *x* && -n $source ]] && passed=("${(@ps:\037:)source}")
}

source ./request.zsh
# Sets $output to what the command prints, and returns its status.
# zsh completes once per matcher and completer, so the output is reused for 2 seconds, while the line is the same.
tw_capture() {
  local key="${tw_cache_state-} $PWD $HISTNO $funcfiletrace[-1] $LBUFFER ${(q)args} $cur"
  if [[ $key != "$tw_memo_key" ]] || (( SECONDS - tw_memo_time > 2 )); then
    tw_memo_key=
    tw_memo_text=$("$@" 2>/dev/null)
    tw_memo_status=$? tw_memo_key=$key tw_memo_time=$SECONDS
  fi
  output=$tw_memo_text
  return tw_memo_status
}

# Parses the reply between the markers in $output: an options line, a colon and the lead, then one candidate per line.
tw_read_reply() {
  local -a lines=(${(f)output})
  local -i first=$lines[(Ie)::tabwright:1:begin] last=$lines[(Ie)::tabwright:1:end]
  (( first && last > first + 2 )) || return 0
  tw_read_options $lines[first+1]
  reply_lead=${lines[first+2]#:}
  (( last > first + 3 )) && found+=($lines[first+3,last-1])
}
