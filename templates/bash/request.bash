# Starting the program or its relay.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154
# Prints the program's reply in the format $1 (2 or "values"), for the word $2 under the cursor. Runs in a subshell.
tw_request() {
  local caller=(__RELAY__) spec=__SPEC__ guard='' folder=${tw_cache_loaded-}
  if ((${#caller[@]} == 0)); then
    # A program whose table is out of date may no longer be enhanced, so it is not asked.
    # The --help is a second guard: a program without Tabwright prints its help and does no work.
    [[ ${tw_cache_state-} != reading ]] || printf '%s\n' ::tabwright:1:begin __CHANGED__ : ::tabwright:1:end
    [[ ! ${tw_cache_state-} ]] || return
    caller=("${words[0]}" __FLAG__) guard=--help folder=${folder%\# *}
    # Node 22 and later can keep compiled code, beside a loader's table. Under sudo, that folder is another user's.
    [[ ${NODE_COMPILE_CACHE+set} || ! -O $folder ]] || export NODE_COMPILE_CACHE=$folder/code
  fi
  # A relay needs the program's own name, not the name of a shell function that wraps the program.
  declare -F -- "${words[0]}" >/dev/null && words[0]=__NAME__
  printf %s "$spec" | TABWRIGHT_REPLY=$1 tw_with_assignments "${caller[@]}" v1:complete:bash "${words[@]/#/:}" ":$2" $guard
}

# Runs a command with $assignments exported. They are declared as new locals, because assigning to an existing
# integer or array variable would evaluate the typed text.
tw_with_assignments() {
  shopt -u localvar_inherit
  ((${#assignments[@]} == 0)) || local -x "${assignments[@]}"
  "$@"
}
