# Sets $allowed_tools to the entries of the project list that cover the folder $1: each tool with its request flag, or `*`.
tw_read_allowed() {
  local list=${${(M)XDG_DATA_HOME:#/*}:-$HOME/.local/share}/tabwright/projects header shell listed tool flag
  allowed_tools=()
  [[ -r $list ]] || return
  {
    IFS= read -r header && [[ $header == 'tabwright projects 1' ]] || return
    while IFS=$'\t' read -r shell listed tool flag; do
      [[ $shell == zsh && -n $listed && $1/ == "${listed%/}/"* ]] && allowed_tools+=("${tool:-*}" "$flag")
    done
  } <$list
  (( $#allowed_tools ))
}

# Sets $project to the nearest folder with a package.json, if all its tools are allowed to run; else to nothing.
tw_allowed_project() {
  # Resolve symbolic links, so that a link inside an allowed folder does not allow its target.
  local folder=${${PWD:A}%/} all='*'
  local -A allowed_tools
  project=
  while [[ $folder == /* && ! -f $folder/package.json ]]; do folder=${folder%/*}; done
  if tw_read_allowed "$folder" && (( $+allowed_tools[$all] )); then project=$folder; fi
}
