# Sets $grants to the entries of the project list that cover the folder $1: each tool with its request flag, or `*`.
tw_grants() {
  local list=${${(M)XDG_DATA_HOME:#/*}:-$HOME/.local/share}/tabwright/projects header shell allowed tool flag
  grants=()
  [[ -r $list ]] || return
  {
    IFS= read -r header && [[ $header == 'tabwright projects 1' ]] || return
    while IFS=$'\t' read -r shell allowed tool flag; do
      [[ $shell == zsh && -n $allowed && $1/ == "${allowed%/}/"* ]] && grants+=("${tool:-*}" "$flag")
    done
  } <$list
  (( $#grants ))
}

# Sets $project to the nearest folder with a package.json, if all its tools are allowed to run; else to nothing.
tw_allowed_project() {
  # Without symbolic links, so that no link can lend a folder another's trust.
  local folder=${${PWD:A}%/} all='*'
  local -A grants
  project=
  while [[ $folder == /* && ! -f $folder/package.json ]]; do folder=${folder%/*}; done
  if tw_grants "$folder" && (( $+grants[$all] )); then project=$folder; fi
}
