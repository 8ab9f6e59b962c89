# Handing the lines in $found to readline, to insert or to list.
# shellcheck shell=bash disable=SC1003,SC2034,SC2154

# bash 3.2 has no compopt.
tw_has_compopt=''
if type compopt &>/dev/null; then tw_has_compopt=1; fi

# readline begins a new word after a quote, = or :. So it replaces only $tail; $kept is the part of $cur before that.
tw_present() {
  local kept=${cur%"$tail"} folder='' keeps_expansion=''
  [[ $tail == *[\\\'\"]* ]] && tw_find_kept
  # ble.sh would quote the candidates again, mark a value that is also a folder, and add files of its own.
  [[ $BLE_ATTACHED ]] && compopt -o ble/syntax-raw -o ble/no-mark-directories +o ble/default
  [[ $letters == *[fd]* && ($letters != *g* || ${#found[@]} == 0) ]] && tw_files
  if ((${#found[@]})); then
    [[ $letters == *k* ]] && compopt -o nosort 2>/dev/null # if order
    case $COMP_TYPE:${#found[@]} in
      *:1) tw_insertions ;;
      63:* | 33:* | 64:*) tw_list ;;
      *) tw_insertions ;;
    esac
    [[ $letters == *m* ]] && tw_hint "$hint" # if asks
  elif [[ $expands && $cur != */* ]]; then
    tw_defer_to_bash
  else
    tw_hint "$hint"
  fi
}

tw_find_kept() {
  local words cur expanded quote expands redirected
  tw_split "${line%"$tail"}"
  kept=$cur
}

# Fills COMPREPLY with the text that replaces readline's word, $tail, which follows the text $kept.
tw_insertions() {
  local line text start='' skip=${#kept} spaced=1 escapes=''
  [[ $keeps_expansion ]] && tw_keep_expansion
  for line in "${found[@]}"; do
    text=$lead${line%%$'\t'*} text=${text:skip}
    [[ $text == *[!a-zA-Z0-9_/.,:=@+-]* ]] && tw_escape "$text" && escapes=1
    text=$start$text$quote
    [[ $line == *$'\t'*$'\t'n* ]] && spaced=''
    # readline drops a quote at either end of the text if it equals the open quote, so double a leading one.
    [[ $quote && $text == "$quote"* ]] && text=$quote$text
    COMPREPLY+=("$text")
  done
  [[ $escapes && ${#found[@]} -gt 1 ]] && tw_guard_prefix
  if [[ $tw_has_compopt ]]; then
    [[ $spaced ]] || compopt -o nospace 2>/dev/null
  elif [[ ${FUNCNAME[*]} == *_command_offset* ]]; then
    # Behind a wrapper such as sudo, readline adds the space, unless there is a second candidate.
    [[ $spaced || ${#found[@]} != 1 ]] || COMPREPLY+=("${COMPREPLY[0]} ")
  elif [[ $spaced && ! $quote && ${#found[@]} == 1 ]]; then
    COMPREPLY[0]="${COMPREPLY[0]} "
  fi
}

# Keeps an expansion such as ~/ as typed, in $start. The file name after it is replaced, since its case may differ.
tw_keep_expansion() {
  local name=${cur##*/}
  start=${tail%\\} skip=${#cur}
  [[ $start == */"$name" ]] && start=${start%"$name"} skip=$((skip - ${#name}))
}

# readline inserts the candidates' common prefix, which must not end in the backslash of an escape.
# An empty pair of quotes, put into the first candidate, ends the common prefix before that backslash.
tw_guard_prefix() {
  local shared=${COMPREPLY[0]} text
  for text in "${COMPREPLY[@]}"; do
    while [[ $text != "$shared"* ]]; do shared=${shared%?}; done
  done
  if [[ $quote != "'" && ${shared//\\\\/} == *\\ ]]; then
    text=${quote:-\'}
    COMPREPLY[0]=${shared%?}$text$text${COMPREPLY[0]:${#shared}-1}
  fi
}

# Sets $text to $1, escaped for use after the open quote $quote, or outside quotes if $quote is empty.
tw_escape() {
  local rest=$1 plain char
  text=''
  while :; do
    case $quote in
      "'") plain=${rest%%\'*} ;;
      '"') plain=${rest%%[\"\\\$\`\!]*} ;;
      *) plain=${rest%%[][ \!\"\#\$\&\'\(\)\*\;\<\>\?\\^\`\{\|\}\~]*} ;;
    esac
    char=${rest:${#plain}:1} rest=${rest:${#plain}+1} text=$text$plain
    case $quote$char in
      "$quote") return ;;
      "''" | '"!') text=$text$quote\\$char$quote ;;
      *) text=$text\\$char ;;
    esac
  done
}
