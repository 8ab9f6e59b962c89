# Handing the lines in $found to readline, to insert or to list.
# shellcheck shell=bash disable=SC1003,SC2034,SC2154

# readline begins a new word after a quote, = or :. So it replaces only $tail, and the start of $cur is $kept.
tw_present() {
  local kept=${cur%"$tail"} folder=''
  [[ $tail == *[\\\'\"]* ]] && tw_find_kept
  # ble.sh would quote the candidates again, and add files of its own.
  [[ $BLE_ATTACHED ]] && compopt -o ble/syntax-raw +o ble/default
  [[ $letters == *[fd]* && ($letters != *g* || ${#found[@]} == 0) ]] && tw_files
  if ((${#found[@]})); then
    tw_fill_reply
    [[ $letters == *m* ]] && tw_hint "$hint"
  elif [[ $expands && $cur != */* ]]; then
    # bash completes the names of variables and users.
    compopt -o bashdefault 2>/dev/null
    [[ $cur == '~'* ]] && compopt -o filenames 2>/dev/null
  else
    tw_hint "$hint"
  fi
}

tw_find_kept() {
  local words cur expanded quote expands redirected
  tw_split "${line%"$tail"}"
  kept=$cur
}

# COMP_TYPE is 63 for a listing, and 33 or 64 where readline both lists and inserts the common prefix.
tw_fill_reply() {
  local text
  [[ $letters == *k* ]] && compopt -o nosort 2>/dev/null
  if [[ $COMP_TYPE == 63 && ${#found[@]} -gt 1 ]]; then
    # A listing of several inserts nothing, so it can show the candidates as they are.
    for text in "${found[@]}"; do text=${text%%$'\t'*} && COMPREPLY+=("${text#"$folder"}"); done
    tw_describe
    return
  fi
  tw_insertions
  [[ ($COMP_TYPE == 33 || $COMP_TYPE == 64) && ${#found[@]} -gt 1 ]] || return
  if [[ $folder ]]; then
    # readline lists file names without their folder, and marks those that are folders itself.
    compopt -o noquote -o filenames 2>/dev/null && COMPREPLY=("${COMPREPLY[@]%/}")
    return
  fi
  # Under completion-ignore-case, the common prefix could reach the description.
  shopt -s nocasematch
  [[ ${COMPREPLY[0]} == "${COMPREPLY[1]}" ]] || tw_describe
  shopt -u nocasematch
}

# Fills COMPREPLY with the text that replaces readline's word, $tail, which follows the text $kept.
tw_insertions() {
  local line text shared='' start='' skip=${#kept} spaced=1 escapes=''
  if [[ $expands && $folder ]]; then
    # An expansion such as ~/ stays as it was typed. The name after it may change its case.
    text=${cur##*/} start=${tail%\\} skip=${#cur}
    [[ $start == */"$text" ]] && start=${start%"$text"} skip=$((skip - ${#text}))
  fi
  for line in "${found[@]}"; do
    text=$lead${line%%$'\t'*} text=${text:skip}
    [[ $text == *[!a-zA-Z0-9_/.,:=@+-]* ]] && tw_escape "$text" && escapes=1
    text=$start$text$quote
    [[ $line == *$'\t'*$'\t'n* ]] && spaced=''
    # readline drops a quote at either end that looks like the open one's twin.
    [[ $quote && $text == "$quote"* ]] && text=$quote$text
    COMPREPLY+=("$text")
  done
  if [[ $escapes && ${#COMPREPLY[@]} -gt 1 ]]; then
    # readline inserts the common prefix, which must not end in half an escape.
    shared=${COMPREPLY[0]}
    for text in "${COMPREPLY[@]}"; do
      while [[ $text != "$shared"* ]]; do shared=${shared%?}; done
    done
    if [[ $quote != "'" && ${shared//\\\\/} == *\\ ]]; then
      text=${quote:-\'}
      COMPREPLY[0]=${shared%?}$text$text${COMPREPLY[0]:${#shared}-1}
    fi
  fi
  if type compopt &>/dev/null; then
    [[ $spaced ]] || compopt -o nospace 2>/dev/null
  elif [[ $spaced && ! $quote && ${#COMPREPLY[@]} == 1 ]]; then
    COMPREPLY[0]="${COMPREPLY[0]} "
  fi
}

# Sets $text to $1, written so that the shell reads it back inside $quote.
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

# Appends the descriptions to COMPREPLY, in a column.
tw_describe() {
  local text width=0 room index=0 padding line
  for text in "${COMPREPLY[@]}"; do ((${#text} > width)) && width=${#text}; done
  room=$((${COLUMNS:-80} - width - 6))
  ((room > 10)) || return
  printf -v padding "%${width}s" ''
  for line in "${found[@]}"; do
    line=${line#*$'\t'} line=${line%%$'\t'*} text=${COMPREPLY[index]}
    ((${#line} > room)) && line=${line:0:room-3}...
    [[ $line ]] && COMPREPLY[index]="$text${padding:${#text}}  -- $line"
    index=$((index + 1))
  done
}
