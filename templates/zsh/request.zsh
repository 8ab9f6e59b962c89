# Starting the program or its relay.
# Prints the program's reply in the format $1 (2 or "values"), for the word $2 under the cursor. Runs in a subshell.
tw_request() {
  local spec=__SPEC__ folder=${${tw_cache_loaded-}%\# *}
  local -a caller=(__RELAY__) assignments guard
  if (( ! $#caller )); then
    # A program whose table is out of date may no longer be enhanced, so it is not asked.
    # The --help is a second guard: a program without Tabwright prints its help and does no work.
    [[ ${tw_cache_state-} != reading ]] || print -rl -- ::tabwright:1:begin __CHANGED__ : ::tabwright:1:end
    [[ -z ${tw_cache_state-} ]] || return
    caller=("$args[1]" __FLAG__) guard=(--help)
    # Node 22 and later can keep compiled code, beside a loader's table. Under sudo, that folder is another user's.
    [[ -n ${NODE_COMPILE_CACHE+set} || ! -O $folder ]] || export NODE_COMPILE_CACHE=$folder/code
  fi
  # A relay needs the program's own name, not the name of a shell function that wraps the program.
  [[ -n ${functions[$args[1]]-} ]] && args[1]=__NAME__
  tw_read_assignments
  print -rn -- $spec | TABWRIGHT_REPLY=$1 tw_with_assignments "$caller[@]" v1:complete:zsh ":${^args[@]}" ":$2" $guard
}

# Runs a command with $assignments exported. They are declared as new locals, because assigning to an existing
# numeric variable would evaluate the typed text.
tw_with_assignments() {
  (( $#assignments )) && local -hx "$assignments[@]"
  "$@"
}
