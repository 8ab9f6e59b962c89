# Completing file names.
# shellcheck shell=bash disable=SC2034,SC2088,SC2154

# Adds the matching files to $found, with a builtin glob.
tw_files() {
  local typed=${cur:${#lead}} folder='' real name path kind=w extension restore=''
  [[ $typed == */* ]] && folder=${typed%/*}/
  real=$folder name=${folder%%/*}
  if [[ $name == '~' && ($expands || $lead) ]]; then
    real=${HOME-}/${folder#*/} expands=1
  elif [[ $name == \$* && $expands ]]; then
    name=${name#\$} name=${name#\{} name=${name%\}}
    [[ $name == [a-zA-Z_]* && $name != *[!a-zA-Z0-9_]* ]] && real=${!name-}/${folder#*/}
  fi
  [[ $letters == *c* ]] && kind=n
  shopt -q failglob && shopt -u failglob && restore=1
  set +f
  for path in "$real${typed:${#folder}}"*; do
    name=$folder${path:${#real}}
    [[ $name == "$typed"* && $name != *[[:cntrl:]]* ]] || continue
    if [[ -d $path ]]; then
      found+=("$name/"$'\t\tn')
    elif [[ $letters == *f* && (-e $path || -L $path) ]]; then
      for extension in "${extensions[@]-}"; do
        [[ ! $extension || $name == *".$extension" ]] && found+=("$name"$'\t\t'"$kind") && break
      done
    fi
  done
  set -f
  [[ $restore ]] && shopt -s failglob
  hidden=${#folder}
}
