# shellcheck shell=bash disable=SC2034

tw_memo_key='' tw_memo_time=0 tw_memo_status=0 tw_memo_text=''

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
