# Completing file names, with zsh's own functions.

tw_files() {
  local -a suffix
  [[ $letters == *c* ]] && suffix=(-S '')
  if [[ $letters == *d* ]]; then
    _wanted directories expl directory _path_files -/
  elif [[ -n $extensions ]]; then
    # _files would fall back to every file where none has the extension.
    _wanted globbed-files expl file _path_files -g "*.(${extensions// /|})(-.) *(-/)" "$suffix[@]"
  else
    _files "$suffix[@]"
  fi
}

# Whether a folder, or a file that is asked for, begins with $typed.
tw_has_file() {
  local ending=${extensions:+".(${extensions// /|})"}
  local -a paths=($typed*(N-/))
  [[ $letters == *f* ]] && paths+=($typed*(Ne:'[[ $REPLY == *$~ending ]]':))
  (( $#paths ))
}
