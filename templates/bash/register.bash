# shellcheck shell=bash
tw_register() {
  local options=(-F __ENTRY__) name
  # Without compopt (bash 3.2), the script adds the space itself.
  type compopt &>/dev/null || options=(-o nospace -F __ENTRY__)
  complete "${options[@]}" -- __NAME__
  ((BASH_VERSINFO[0] >= 4)) || return 0
  for name in "${!BASH_ALIASES[@]}"; do
    if [[ "${BASH_ALIASES[$name]} " == '__NAME__ '* ]] && ! complete -p -- "$name" &>/dev/null; then
      complete "${options[@]}" -- "$name"
    fi
  done
}
tw_register
unset -f tw_register
