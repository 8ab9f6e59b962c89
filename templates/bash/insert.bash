# Handing the lines in $found to readline, to insert or to list.
# shellcheck shell=bash disable=SC1003,SC2154

# $1 is the part of $cur that readline will replace: it starts a new word after a quote, = or :.
tw_present() {
  local tail=$1 line=$2 kept=${cur%"$1"} hidden='' text
  if [[ $tail == *[\\\'\"]* ]]; then
    kept=$cur text=$quote:$expands
    tw_split "${line%"$tail"}"
    line=$cur cur=$kept kept=$line quote=${text%:*} expands=${text#*:}
  fi
  if [[ $letters == *[fd]* && ($letters != *g* || ${#found[@]} == 0) ]]; then
    # readline's own file completion honours the user's settings, so it gets every case that it does right.
    if [[ $letters != *[cd]* && ${#extensions[@]}${#found[@]} == 00 && $kept == "$lead" && $quote$cur != *[\"\'\$]* ]]; then
      compopt -o default 2>/dev/null && return
    fi
    tw_files
  fi
  if ((${#found[@]} == 0)); then
    [[ $expands && $cur != */* ]] && compopt -o bashdefault 2>/dev/null
    return
  fi
  [[ $letters == *k* ]] && compopt -o nosort 2>/dev/null
  if [[ ${COMP_TYPE-} == 63 ]]; then
    # A listing inserts nothing, so it can show the candidates as they are.
    for text in "${found[@]}"; do text=${text%%$'\t'*} && COMPREPLY+=("${text:${hidden:-0}}"); done
    tw_describe
    return
  fi
  tw_insertions
  if [[ (${COMP_TYPE-} == 33 || ${COMP_TYPE-} == 64) && ${#found[@]} -gt 1 ]]; then
    # These modes list and insert the common prefix, which under completion-ignore-case could reach the description.
    shopt -s nocasematch
    [[ ${COMPREPLY[0]} == "${COMPREPLY[1]}" ]] || tw_describe
    shopt -u nocasematch
  fi
}

# Fills COMPREPLY with the text that replaces readline's word, $tail, which follows the text $kept.
tw_insertions() {
  local line text shared='' start='' skip=${#kept} spaced=1 escapes=''
  # An expansion such as ~/ stays as it was typed.
  [[ $expands && $hidden ]] && start=${tail%\\} skip=${#cur}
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
