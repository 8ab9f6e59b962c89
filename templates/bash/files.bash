# Completing file names.
# shellcheck shell=bash disable=SC2034,SC2088,SC2154

# readline's own file completion honours the user's settings, so it gets every case that it does right.
tw_leave_to_readline() {
  [[ $letters != *[cd]* && ${#extensions[@]} == 0 && ${#found[@]} == 0 ]] || return
  [[ $kept == "$lead" && $quote$cur != *[\"\'\$]* ]] || return
  compgen -f -- "${cur:${#lead}}" >/dev/null && compopt -o default 2>/dev/null
}

# Adds the matching files to $found, with a builtin glob. Sets $folder to the part of each that a listing leaves out.
tw_files() {
  local name=${cur:${#lead}} real=${expanded:${#lead}} paths path extension kind=w
  [[ $name == */* ]] && folder=${name%/*}/ name=${name##*/}
  [[ $real == *"$name" ]] || return
  real=${real%"$name"}
  # bash leaves the tilde of --flag=~/ to the program.
  [[ $lead && $real == '~/'* ]] && real=$HOME/${real#*/} expands=1
  [[ $letters == *c* ]] && kind=n
  tw_glob
  for path in "${paths[@]}"; do
    name=${path:${#real}}
    [[ $name != *[[:cntrl:]]* ]] || continue
    if [[ -d $path ]]; then
      found+=("$folder$name/"$'\t\tn')
    elif [[ $letters == *f* && (-e $path || -L $path) ]]; then
      for extension in "${extensions[@]-}"; do
        [[ ! $extension || $name == *".$extension" ]] && found+=("$folder$name"$'\t\t'"$kind") && break
      done
    fi
  done
}

# Sets $paths to those in the folder $real whose names begin with $name.
tw_glob() {
  local option were_on=''
  for option in failglob nocaseglob; do shopt -q $option && were_on="$were_on $option"; done
  shopt -u failglob nocaseglob
  # This finds /etc only under completion-ignore-case. Reading the output of bind would cost a process.
  compgen -d /ETC >/dev/null && shopt -s nocaseglob
  set +f
  paths=("$real$name"*)
  set -f
  shopt -u nocaseglob
  for option in $were_on; do shopt -s "$option"; done
  # From bash 5.2 on, no glob matches the parent.
  [[ $name == .. && ${paths[0]} != "$real.." ]] && paths+=("$real..")
}
