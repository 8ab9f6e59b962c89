# shellcheck shell=bash disable=SC2034,SC2154

# Sets $spec to the `complete` command that the launcher had before the hook. Fails if it had none.
tw_find_rival() {
  local variable=tw_earlier_${launcher//[!a-z]/_}
  spec=${!variable-}
  [[ $spec ]]
}

# Has bash's default completer, such as bash-completion's, load the launcher's on demand, as it would without the hook.
tw_load_rival() {
  spec=$(complete -p -D 2>/dev/null) && complete -r "$launcher" 2>/dev/null || return 0
  tw_run_spec "$launcher" "${2-}" "${3-}"
  COMPREPLY=()
  tw_take_over
}

# Gives the TAB to the launcher's rival completer. Fails if it had none.
tw_delegate() {
  local spec status=0
  tw_find_rival || tw_load_rival "$@"
  # bash-completion has a stand-in for commands that it does not know, whose files would drown the names.
  tw_find_rival && [[ $spec != *_minimal\ * || ! ${names[0]-}${fallbacks[0]-} ]] || return
  tw_run_spec "$@" || status=$?
  type compopt &>/dev/null || tw_follow_options
  # A completer may load the real one in its place, and ask for the TAB to begin again.
  local ran=$spec
  tw_take_over
  if ((status == 124)) && tw_find_rival && [[ $spec != "$ran" ]]; then tw_delegate "$@" || :; fi
}

source ../run-spec.bash
source ../split.bash
