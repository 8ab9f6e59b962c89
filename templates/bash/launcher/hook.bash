# Completes a project's tools after __LAUNCHERS__ in bash. __MARK__
# Only this file is read when a shell starts.
# shellcheck shell=bash disable=SC1091,SC2034,SC2043

source ../xdg.bash
tw_launch() {
  if [[ -r __HOME__/complete.bash ]]; then . __HOME__/complete.bash && tw_launch "$@"; fi
}

# Sets $spec to the `complete` commands for these launchers. A subshell takes longer than all else in this file, so the
# text goes through a file where that works. Our process id around it shows that no other shell has written there.
tw_read_spec() {
  local xdg_folder file
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  file=$xdg_folder/tabwright/__NAME__/bash-completers spec=''
  # Emptying the file first would take longer too, so a NUL ends the text.
  { { echo $$; complete -p "$@" || :; printf '%s\0' $$; } 1<>"$file" && read -rd '' spec <"$file"; } 2>/dev/null || :
  if [[ $spec == "$$"$'\n'*$'\n'$$ ]]; then
    spec=${spec#*$'\n'} spec=${spec%$'\n'*}
  else
    spec=$(complete -p "$@" 2>/dev/null || :)
  fi
}

# Puts the hook in the place of the launchers' completers, and notes each in a variable, such as $tw_earlier_npm.
# An open shell may pair this file with the rest of another release's hook, so that name stays.
tw_take_over() {
  local launcher spec all='' options=(-F tw_launch)
  for launcher in __LAUNCHERS__; do
    complete -p "$launcher" &>/dev/null || continue
    [[ $all ]] || { tw_read_spec __LAUNCHERS__ && all=$spec$'\n'; }
    [[ $all == *" tw_launch $launcher"$'\n'* ]] || { tw_read_spec "$launcher" && printf -v "tw_earlier_$launcher" %s "$spec"; }
  done
  # Without compopt (bash 3.2), the hook adds the space and the file names itself.
  type compopt &>/dev/null || options+=(-o nospace)
  complete "${options[@]}" __LAUNCHERS__
}

# A later line of the start-up file may load a launcher's completer, so the first prompt takes over once more.
tw_settle() {
  local status=$?
  tw_take_over
  printf -v PROMPT_COMMAND %s "${PROMPT_COMMAND//tw_settle/:}"
  return "$status"
}

tw_take_over
# Unlike an assignment, printf survives a variable that is read-only.
printf -v PROMPT_COMMAND %s "${PROMPT_COMMAND:+$PROMPT_COMMAND$'\n'}tw_settle" 2>/dev/null || :
