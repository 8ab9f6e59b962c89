# shellcheck shell=bash disable=SC2034,SC2154

source ../physical.bash

# Whether the folder $1 is $2 or lies below it. Both end in a slash. On a volume that ignores case, `cd -P` keeps the
# letters as they were typed, so another spelling of the same folder counts too.
tw_is_within() {
  local start=${1:0:${#2}}
  [[ $start == "$2" || (${#start} == "${#2}" && $start == */ && $start -ef $2) ]]
}

# Sets $allowed_tools to a line for each entry of the project list that covers the folder $1: `*`, or a tool and its request flag.
tw_read_allowed() {
  local xdg_folder list header shell listed tool flag
  tw_xdg_folder "${XDG_DATA_HOME-}" .local/share
  list=$xdg_folder/tabwright/projects allowed_tools=''
  [[ -r $list ]] || return
  {
    IFS= read -r header && [[ $header == 'tabwright projects 1' ]] || return
    while IFS=$'\t' read -r shell listed tool flag; do
      [[ $shell == bash && $listed ]] && tw_is_within "$1/" "${listed%/}/" && allowed_tools+=$'\n'"${tool:-*} $flag"
    done
  } <"$list"
  [[ $allowed_tools ]]
}

# Sets $project to the nearest folder with a package.json, if all its tools are allowed to run; else to nothing.
tw_allowed_project() {
  local folder allowed_tools
  project=''
  tw_physical . || return 0
  while [[ $folder && ! -f $folder/package.json ]]; do folder=${folder%/*}; done
  if tw_read_allowed "$folder" && [[ $allowed_tools == *$'\n* '* ]]; then project=$folder; fi
}
