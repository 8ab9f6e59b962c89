# shellcheck shell=bash disable=SC2154

# Appends the descriptions in $found to COMPREPLY, in a column.
tw_describe() {
  [[ ${TABWRIGHT_DESCRIPTIONS-} != 0 ]] || return 0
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
