# Completing file names.
# shellcheck shell=bash disable=SC2034,SC2088,SC2154

# Adds the matching files to $found. Sets $folder to their folder prefix, which a listing does not show.
tw_files() {
  local name=${cur:${#lead}} real=${expanded:${#lead}} paths path kind=w
  # Inside an unfinished $(...), the word belongs to another command, and readline knows where it begins.
  [[ $expands && $cur == *\$\(* && ${cur##*\$\(} != *\)* ]] && compopt -o default 2>/dev/null && hint='' && return
  [[ $name == */* ]] && folder=${name%/*}/ name=${name##*/}
  [[ $lead == *, ]] && real=${expanded##*,} # if comma
  # Only the folder part may hold an expansion, not the file name.
  [[ $real == *"$name" && ($lead$folder || ! $expands) ]] || return
  real=${real%"$name"}
  # bash does not expand the tilde in --flag=~/, but the program may, so look in the home folder.
  [[ $lead && $real == '~/'* ]] && real=$HOME/${real#*/} expands=1
  keeps_expansion=$expands
  tw_defer_to_readline && hint='' && return
  [[ $letters == *c* ]] && kind=n # if comma
  tw_glob
  for path in "${paths[@]}"; do
    name=${path:${#real}}
    [[ $name != *[[:cntrl:]]* ]] || continue
    if [[ -d $path ]]; then
      found+=("$folder$name/"$'\t\tn')
    elif tw_wants_file; then
      found+=("$folder$name"$'\t\t'"$kind")
    fi
  done
}

# Whether the options ask for the file $path.
tw_wants_file() {
  [[ $letters == *f* && (-e $path || -L $path) ]] || return
  local extension # if extensions
  for extension in "${extensions[@]-}"; do [[ ! $extension || $path == *".$extension" ]] && return; done # if extensions
}

# Whether a folder, or a file that is asked for, begins with $typed.
tw_has_file() { # if yielding
  local real='' name=$typed paths path
  tw_glob || return
  for path in "${paths[@]}"; do { [[ -d $path ]] || tw_wants_file; } && return; done
}

# Hands over to readline's file completion wherever its result is right, since it honours the user's settings.
tw_defer_to_readline() {
  [[ $letters != *[cd]* && ${#extensions[@]} == 0 && ${#found[@]} == 0 ]] || return
  [[ $kept == "$lead" && $quote$cur != *[\"\'\$]* ]] || return
  { [[ ! $hint ]] || tw_glob; } && compopt -o default 2>/dev/null || return
  # It is bash, and not readline, that completes a pattern such as *.txt.
  [[ $cur != *[*?[]* ]] || compopt -o bashdefault
}

# Lets bash complete a variable's name, or a ~user as a folder.
tw_defer_to_bash() {
  compopt -o bashdefault 2>/dev/null && [[ $cur == '~'* ]] && compopt -o filenames
}

# Sets $paths to the entries of the folder $real whose names begin with $name. Fails if there are none.
tw_glob() {
  local option were_on='' any_case
  for option in failglob nullglob nocaseglob; do shopt -q $option && were_on="$were_on $option"; done
  set +f
  shopt -u failglob && shopt -s nullglob nocaseglob
  any_case=("$real$name"*)
  shopt -u nocaseglob
  paths=("$real$name"*)
  set -f
  shopt -u nullglob
  for option in $were_on; do shopt -s "$option"; done
  # Reading completion-ignore-case costs a subshell, so it is read only if ignoring case changes the matches.
  [[ ${#any_case[@]} != "${#paths[@]}" && $(bind -v 2>/dev/null) == *'completion-ignore-case on'* ]] && paths=("${any_case[@]}")
  # From bash 5.2 on, no glob matches . or .., so add them here.
  if [[ $name == . || $name == .. ]] && shopt -q globskipdots 2>/dev/null; then
    paths+=("$real..")
    [[ $name == .. ]] || paths+=("$real.")
  fi
  ((${#paths[@]}))
}
