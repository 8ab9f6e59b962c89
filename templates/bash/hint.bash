# shellcheck shell=bash

# Shows the text $1 when bash lists, alone or above the candidates, and inserts nothing. COMPREPLY must be final.
tw_hint() {
  local text=${1:0:${COLUMNS:-80}-1}
  # ble.sh would take it for a candidate.
  [[ $text == [!\ ]* && ${TABWRIGHT_HINTS-} != 0 && ! ${BLE_ATTACHED-} ]] || return 0
  # The types: 9 a first TAB, 63 a listing, 33 and 64 both at once. The others insert whatever they are given.
  case ${COMP_TYPE-}:${#COMPREPLY[@]} in
    9:0 | 63:0 | 33:0 | 64:0)
      # readline may insert a lone candidate even when it lists. These two have nothing in common to insert.
      COMPREPLY=("$text" ' ')
      { type compopt && compopt -o nosort; } &>/dev/null || :
      ;;
    *:1) ;;
    63:* | 33:*) printf '\n%s' "$text" >&2 ;;
  esac
}
