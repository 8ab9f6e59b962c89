# Formatting COMPREPLY for display, when readline will list the candidates.
# shellcheck shell=bash disable=SC2154

# COMP_TYPE is 63 for a listing, and 33 or 64 where readline both lists and inserts the common prefix.
tw_list() {
  local text
  if [[ $COMP_TYPE == 63 ]]; then
    # Listing several candidates inserts nothing, so they can be shown unescaped.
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

source ./describe.bash
