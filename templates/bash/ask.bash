# Asking the program, where the table cannot know.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154,SC2206

tw_memo_key='' tw_memo_time=0 tw_memo=''

# Asks the program. bash asks twice for a listing, so the reply is kept until anything could have changed it.
tw_ask() {
  local caller=(__RELAY__) spec=__SPEC__ key line part=0
  key="$PWD $HISTCMD ${BASH_LINENO[*]} $COMP_POINT $COMP_LINE"
  if [[ $key != "$tw_memo_key" ]] || ((SECONDS - tw_memo_time > 2)); then
    ((${#caller[@]})) || caller=("${words[0]}" __FLAG__)
    tw_memo=$({ printf %s "$spec" | "${caller[@]}" v1:complete:bash "${words[@]/#/:}" ":$cur"; } 2>/dev/null)
    tw_memo_key=$key tw_memo_time=$SECONDS
  fi
  local IFS=$'\n'
  for line in $tw_memo; do
    case $part$line in
      ?::tabwright:1:begin) part=1 found=() ;;
      3::tabwright:1:end) return ;;
      1*) part=2 IFS=' ' && set -- $line && letters=$1 extensions=("${@:2}") ;;
      2*) part=3 lead=${line#:} ;;
      3*) found+=("$line") ;;
    esac
  done
  found=()
}
