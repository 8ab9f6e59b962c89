# Completing file names, with zsh's own functions.

tw_files() {
  local -a suffix quiet
  [[ $letters == *c* ]] && suffix=(-S '') # if comma
  [[ -n $has_headings ]] && tw_quiet_heading files ${heading:-file} # if headings
  if [[ $letters == *d* ]]; then
    _wanted directories expl directory _path_files -/ $quiet
  elif [[ -n $extensions ]]; then
    # _files would fall back to every file where none has the extension.
    _wanted globbed-files expl file _path_files -g "*.(${extensions// /|})(-.) *(-/)" "$suffix[@]" $quiet
  else
    _files "$suffix[@]" $quiet
  fi
}

# Whether a folder, or a file that is asked for, begins with $typed.
tw_has_file() { # if yielding
  local ending=${extensions:+".(${extensions// /|})"}
  local -a paths=($typed*(N-/))
  [[ $letters == *f* ]] && paths+=($typed*(Ne:'[[ $REPLY == *$~ending ]]':))
  (( $#paths ))
}
