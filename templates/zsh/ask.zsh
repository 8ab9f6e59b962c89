# Asking the program, where the table cannot know.

typeset -g tw_memo_key= tw_memo_time=0 tw_memo=

# Asks the program. zsh asks once per matcher and completer, so the reply is kept until anything could have changed it.
tw_ask() {
  local spec=__SPEC__ key="$PWD $HISTNO $funcfiletrace[-1] ${(q)args} $cur"
  local -a caller=(__RELAY__) lines
  if [[ $key != "$tw_memo_key" ]] || (( SECONDS - tw_memo_time > 2 )); then
    (( $#caller )) || caller=("${args[1]/#(\~|\$HOME)\//$HOME/}" __FLAG__)
    tw_memo=$({ print -rn -- $spec | "$caller[@]" v1:complete:zsh ":${^args[@]}" ":$cur" } 2>/dev/null)
    tw_memo_key=$key tw_memo_time=$SECONDS
  fi
  lines=(${(f)tw_memo})
  local -i first=$lines[(Ie)::tabwright:1:begin] last=$lines[(Ie)::tabwright:1:end]
  (( first && last > first + 2 )) || return 0
  set -- ${(s: :)lines[first+1]}
  letters=$1 extensions=($argv[2,-1]) lead=${lines[first+2]#:}
  (( last > first + 3 )) && found=($lines[first+3,last-1])
}
