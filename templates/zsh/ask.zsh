# Sending a request to the program, for a line that the table cannot answer.

tw_ask() {
  local output reply_lead=
  tw_capture tw_request 2 "$cur"
  tw_read_reply
  lead=$reply_lead passed=()
  # In a reply, the fourth field of the options holds the earlier words of another command's line.
  [[ $letters == *x* && -n $source ]] && passed=("${(@ps:\037:)source}") # if command
}

source ./request.zsh
# Parses the reply between the markers in $output: an options line, a colon and the lead, then one candidate per line.
tw_read_reply() {
  local -a lines=(${(f)output})
  local -i first=$lines[(Ie)::tabwright:1:begin] last=$lines[(Ie)::tabwright:1:end]
  (( first && last > first + 2 )) || return 0
  tw_read_options $lines[first+1]
  reply_lead=${lines[first+2]#:}
  (( last > first + 3 )) && found+=($lines[first+3,last-1])
}
