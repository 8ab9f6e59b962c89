# Formatting COMPREPLY for display, when readline will list the candidates.
# shellcheck shell=bash disable=SC2154

# COMP_TYPE is 63 for a listing, and 33 or 64 where readline both lists and inserts the common prefix.
tw_list() {
  local text
  if [[ $COMP_TYPE == 63 ]]; then
    # Listing several candidates inserts nothing, so they can be shown unescaped.
    [[ $cur != - || ${#found[@]} == 2 ]] || tw_pair_spellings
    for text in "${found[@]}"; do text=${text%%$'\t'*} && COMPREPLY+=("${text#"$folder"}"); done
    tw_describe
    return
  fi
  tw_insertions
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

# Makes one line in $found of a flag's short and long spelling: two in a row whose other fields are the same.
tw_pair_spellings() {
  local line lines=() previous='' pair
  for line in "${found[@]}"; do
    # The letters that end a table's line differ between spellings.
    [[ $line == *$'\t'f ]] || line=${line% *}
    pair=${line%%$'\t'*}", "${previous%%$'\t'*}
    [[ $line == --* ]] || pair=${previous%%$'\t'*}", "${line%%$'\t'*}
    if [[ $pair == --*', -'? && ${previous#*$'\t'} == "${line#*$'\t'}" && $line != *$'\t\t'f ]]; then
      lines[${#lines[@]} - 1]=$pair$'\t'${line#*$'\t'} previous=''
    else
      lines+=("$line") previous=$line
    fi
  done
  found=("${lines[@]}")
}

source ./describe.bash
