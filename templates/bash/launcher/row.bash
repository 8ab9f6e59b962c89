# Finding the line's row in the table of $launcher for the working folder, $folder.
# shellcheck shell=bash disable=SC2034,SC2094,SC2154

# The rows that may hold a secret. Their last line is also in the table that they were made with.
tw_unsaved=''

# Sets $row to the fields of the line's row, and $rest to the typed words that the row passes on.
tw_find_row() {
  local xdg_folder file=${folder//[!a-zA-Z0-9._-]/%} keys=("$launcher"$'\037') word unquoted key rows
  ((${#file} <= 80)) || file=${file: -80}
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  file=$xdg_folder/tabwright/__NAME__/bash-lines/$launcher$file
  # ${keys[n]} is made of the launcher and the first n words.
  for word in "${words[@]:1}"; do
    tw_unquote "$word"
    keys+=("${keys[${#keys[@]} - 1]}${unquoted//[[:cntrl:]]/ }"$'\037')
  done
  key=${keys[${#keys[@]} - 1]}\?
  if ((${#words[@]} == __MAXWORDS__)); then
    key+=+
  elif [[ $cur == --*=* ]]; then
    key+=${cur%%=*}=
  elif [[ $cur == -* ]]; then
    key+=-
  fi
  { tw_read_rows check && tw_look_up; } || { tw_unsaved=$(tw_make_rows) && tw_read_rows && tw_look_up; }
}

# Sets $rows from the table. With an argument, fails if a watched path has changed, appeared or gone.
tw_read_rows() {
  local owner before after watched tw_cache_tests=(-r "$file")
  [[ -r $file ]] || return
  {
    IFS= read -r owner && [[ $owner -ef . ]] && read -r _ || return
    while IFS=' ' read -r before after watched && [[ $watched ]]; do
      [[ ! $1 ]] || tw_cache_add_test "${file%/*}/times" "$file"
    done
    IFS= read -rd '' rows || :
  } <"$file"
  rows=$'\n'$rows
  [[ $rows != *"${tw_unsaved##*$'\n'}"* ]] || rows+=$tw_unsaved
  [ "${tw_cache_tests[@]}" ]
}

# Takes the row for exactly this line, or else the one for its longest beginning.
tw_look_up() {
  local count=${#keys[@]} wanted=$key fields=$'\t([^\n]*)'
  rest=()
  until [[ $rows =~ $'\n'"$wanted"$fields ]]; do
    ((count > 0)) || return
    rest=("${words[@]:count}") count=$((count - 1)) wanted=${keys[count]}\*
  done
  IFS=$'\t' read -ra row <<<"${BASH_REMATCH[1]}"
}

# Node reads the project's files as data. In a project that is not allowed it starts from the hook's own folder, because
# a version manager would let the project choose which `node` runs.
tw_make_rows() (
  tw_read_allowed "$folder" || builtin cd __HOME__ || exit
  command node __HOME__/lines.cjs "$file" "$folder/" "$key" print
) </dev/null 2>/dev/null
