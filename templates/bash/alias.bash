# shellcheck shell=bash disable=SC2034

# Sets $position to the place of the program among an alias's words, $@, counted from 0. So in `env A=1 __NAME__` and
# in `npx __NAME__` it is the last word, and TAB starts neither of the others. Fails if no word can be taken for it.
tw_find_in_alias() {
  local word
  position=0
  for word; do
    [[ /${word%.exe} == */__NAME__ && $word != [a-zA-Z_]*=* ]] && return
    position=$((position + 1))
  done
  # No word is the program's name, so take the alias's command for the program, unless that command is given
  # operands: it is then more likely a launcher. A shell function is accepted either way.
  position=0
  while [[ ${1-} == [a-zA-Z_]*=* || ${1-} == env || ${1-} == command ]]; do position=$((position + 1)) && shift; done
  (($#)) || return
  declare -F -- "$1" >/dev/null && return
  for word in "${@:2}"; do [[ $word == -* ]] || return; done
}
