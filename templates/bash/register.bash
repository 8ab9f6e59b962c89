# shellcheck shell=bash
_tabwright___ID___register() {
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
_tabwright___ID___register
unset -f _tabwright___ID___register
