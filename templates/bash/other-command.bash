# Completing another command's line, as in `app exec -- git chec`. $passed holds its words before the cursor.
# shellcheck shell=bash disable=SC2034,SC2154

# Adds to $found the programs on PATH that begin with $typed.
tw_offer_programs() {
  local IFS=: folder file failglob=''
  shopt -q failglob && shopt -u failglob && failglob=1
  for folder in $PATH; do
    set +f
    for file in "${folder:-.}/$typed"*; do
      [[ -f $file && -x $file && $file != *[[:cntrl:]]* ]] && found+=("${file##*/}"$'\t\tw')
    done
    set -f
  done
  [[ ! $failglob ]] || shopt -s failglob
}

# Sets $tw_other_line and $tw_other_words to what bash would give the other command's completer.
# Sets $tw_own_flags to the program's flags that may stand there too.
tw_prepare_other() {
  local word index=${COMP_CWORD:-0} before=$line pieces=()
  # bash has split the word under the cursor at characters such as = and :, so collect its pieces.
  if [[ $line == *[!\ ] || $cur ]]; then
    word=${COMP_WORDS[index]-}
    while [[ $before != *"$word" ]]; do word=${word%?}; done
    pieces=("$word") before=${before%"$word"}
    while index=$((index - 1)) && ((index > 0)) && word=${COMP_WORDS[index]-} && [[ $word && $before == *"$word" ]]; do
      pieces=("$word" "${pieces[@]}") before=${before%"$word"}
    done
  fi
  for word in "${passed[@]}"; do
    [[ $word && $word != *[!a-zA-Z0-9_/.,:=@+-]* ]] || printf -v word %q "$word"
    tw_other_words+=("$word") tw_other_line+="$word "
  done
  for word in "${found[@]}"; do tw_own_flags+=("${word%%$'\t'*}"); done
  tw_other_words+=("${pieces[@]:-}") tw_other_line+=${line:${#before}}
}

# Runs the completer that bash has for the other command, or else offers files. $1 is readline's word.
tw_complete_other() {
  local COMP_LINE=$tw_other_line COMP_POINT=$((${#tw_other_line} * 4)) COMP_WORDS=("${tw_other_words[@]}")
  local COMP_CWORD=$((${#tw_other_words[@]} - 1)) tw_name=${tw_other_words[0]} spec wants_files='' wants_space=1 status
  ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)) || COMP_POINT=${#tw_other_line}
  # A completer that loads another in its place returns 124, and bash would then begin again.
  for _ in 1 2 3; do
    status=0
    spec=$(complete -p -- "$tw_name" 2>/dev/null || complete -p -- "${tw_name##*/}" 2>/dev/null || complete -p -D 2>/dev/null) ||
      { wants_files=1 && break; }
    tw_run_spec "$tw_name" "$1" "${COMP_WORDS[COMP_CWORD - 1]}" || status=$?
    ((status == 124)) || break
    COMPREPLY=()
  done
  type compopt &>/dev/null || tw_follow_options
  COMPREPLY+=(${tw_own_flags[@]+"${tw_own_flags[@]}"})
  if [[ $wants_files ]]; then tw_default_files "$1"; fi
  if [[ $wants_space ]]; then tw_default_space; fi
}

source ./run-spec.bash
source ./default.bash
