typeset -g tw_memo_key= tw_memo_time=0 tw_memo_status=0 tw_memo_text=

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
