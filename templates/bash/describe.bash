# shellcheck shell=bash disable=SC2154

# Appends the descriptions in $found to COMPREPLY, in a column.
tw_describe() {
  [[ ${TABWRIGHT_DESCRIPTIONS-} != 0 ]] || return 0
  local text width=0 half=$((${COLUMNS:-80} / 2)) room index=0 padding line
  for text in "${COMPREPLY[@]}"; do ((${#text} > width && ${#text} < half)) && width=${#text}; done
  printf -v padding "%${half}s" ''
  for line in "${found[@]}"; do
    line=${line#*$'\t'} line=${line%%$'\t'*} text=${COMPREPLY[index]}
    ((${#text} < width)) && text+=${padding:0:width-${#text}}
    room=$((half * 2 - ${#text} - 6))
    if [[ $line ]] && ((room > 10)); then
      ((${#line} > room)) && line=${line:0:room-3}...
      # readline gives each entry a row once one of them fills half of the screen.
      text+="  -- $line" COMPREPLY[index]=$text${padding:${#text}}
    fi
    index=$((index + 1))
  done
}
