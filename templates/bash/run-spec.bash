# Running a completer of the user's shell. $spec is its `complete` command, as bash prints it.
# shellcheck shell=bash disable=SC2034,SC2154

# Does what bash would do for $spec. Returns the status of its function.
tw_run_spec() {
  local parts actions=() function='' command='' status=0 index output=''
  tw_split_spec
  for ((index = 1; index < ${#parts[@]} - 1; index++)); do
    case ${parts[index]} in
      -o) compopt -o "${parts[++index]}" 2>/dev/null ;;
      -F) function=${parts[++index]} ;;
      -C) command=${parts[++index]} ;;
      *) actions+=("${parts[index]}") ;;
    esac
  done
  if [[ $function ]]; then tw_run_spec_function "$@" || status=$?; fi
  if [[ ${actions[0]-} ]]; then output=$(compgen "${actions[@]}" -- "${2-}")$'\n'; fi
  if [[ $command ]]; then output+=$(export COMP_LINE COMP_POINT && tw_run_spec_command "$@"); fi
  [[ ! $output ]] || while IFS= read -r command; do [[ ! $command ]] || COMPREPLY+=("$command"); done <<<"$output"
  return "$status"
}

# Lacking compopt, a completer asks for `-o filenames` by a `compgen -f` that finds nothing. readline would then quote
# our quoting and our space, so that call is caught, and the option is noted in $spec.
tw_run_spec_function() {
  if type compopt &>/dev/null; then "$function" "$@"; return; fi
  local tw_option='' tw_status=0
  # shellcheck disable=SC2317
  compgen() { if [[ ${1-}${2-} == -f/non-existing-dir/ ]]; then tw_option=' -o filenames '; else builtin compgen "$@"; fi; }
  "$function" "$@" || tw_status=$?
  unset -f compgen
  spec+=$tw_option
  return "$tw_status"
}

# Sets $parts to the words of $spec, without their quotes.
tw_split_spec() {
  local words cur expanded quote expands redirected
  tw_split "$spec "
  parts=("${words[@]}")
}

# The text after -C is a line of shell code, or the name of a function, which only this shell knows.
tw_run_spec_command() {
  if declare -F -- "$command" >/dev/null; then "$command" "$@"; else "$BASH" -c "$command"' "$@"' bash "$@"; fi
}

# bash 3.2 cannot take on the options in $spec during a TAB, so this does what they ask for.
tw_follow_options() {
  [[ $spec != *' -o filenames '* ]] || tw_default_quoting
  [[ $spec != *' -o default '* ]] || wants_files=1
  [[ $spec != *' -o nospace '* ]] || wants_space=''
}
