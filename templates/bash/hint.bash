# shellcheck shell=bash

# Shows the text $1 when bash lists, alone or above the candidates, and inserts nothing. COMPREPLY must be final.
tw_hint() {
  local text=${1:0:${COLUMNS:-80}-1}
  # ble.sh would treat the hint as a candidate.
  [[ $text == [!\ ]* && ${TABWRIGHT_HINTS-} != 0 && ! ${BLE_ATTACHED-} ]] || return 0
  # COMP_TYPE 9 is a first TAB, 63 a listing, 33 and 64 both at once. Any other type would insert the hint.
  case ${COMP_TYPE-}:${#COMPREPLY[@]} in
    9:0 | 63:0 | 33:0 | 64:0)
      # readline may insert a lone candidate even when it lists, so add a blank one: the two share no prefix.
      COMPREPLY=("$text" ' ')
      { type compopt && compopt -o nosort; } &>/dev/null || :
      ;;
    *:1) ;;
    63:* | 33:*) printf '\n%s' "$text" >&2 ;;
  esac
}
