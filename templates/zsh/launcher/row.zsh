# Finding the line's row in the table of the launcher, $service, for the working folder, $folder.

# The rows that may hold a secret. The last one is also in the table that they were made with.
typeset -ga tw_unsaved

# Sets $row to the fields of the line's row, and $rest to the typed words that the row passes on.
tw_find_row() {
  local file=${folder//[^a-zA-Z0-9._-]/%} unit=$'\037' word key
  local -a keys=("${service:t}$unit") rows
  (( $#file <= 80 )) || file=$file[-80,-1]
  file=${${(M)XDG_CACHE_HOME:#/*}:-$HOME/.cache}/tabwright/__NAME__/zsh-lines/${service:t}$file
  # $keys[n] is made of the first n words.
  for word in "${(@Q)words[2,CURRENT > __MAXWORDS__ ? __MAXWORDS__ : CURRENT - 1]}"; do keys+=("$keys[-1]${word//[[:cntrl:]]/ }$unit"); done
  key=$keys[-1]\?
  if (( $#keys == __MAXWORDS__ )); then
    key+=+
  elif [[ $PREFIX == --*=* ]]; then
    key+=${PREFIX%%=*}=
  elif [[ $PREFIX == -* ]]; then
    key+=-
  fi
  { tw_read_rows check && tw_look_up } || { tw_unsaved=(${(f)"$(tw_make_rows)"}) && tw_read_rows && tw_look_up }
}

# Sets $rows from the table. With an argument, fails if a watched path has changed, appeared or gone.
tw_read_rows() {
  local -a tw_cache_files
  [[ -r $file ]] && rows=("${(@f)$(<$file)}") && [[ $rows[1] -ef . ]] || return
  [[ $rows[-1] != "$tw_unsaved[-1]" ]] || rows+=($tw_unsaved)
  (( $# )) || return 0
  tw_cache_add_files $rows[3,${rows[(i)]}-1]
  tw_cache_are_unchanged $file:h/times
}

# Takes the row for exactly this line, or else the one for its longest beginning.
tw_look_up() {
  local wanted=$key tab=$'\t' line
  local -i count=$#keys
  rest=()
  until line=${rows[(R)${(b)wanted}$tab*]}; [[ -n $line ]]; do
    (( count > 0 )) || return
    rest=("${(@)words[count+1,CURRENT-1]}") wanted=$keys[count]\*
    count+=-1
  done
  row=("${(@ps:\t:)${line#*$tab}}")
}

# Node reads the project's files as data. In a project that is not allowed it starts from the hook's own folder, because
# a version manager would let the project choose which `node` runs.
tw_make_rows() {
  (
    tw_read_allowed "$folder" || builtin cd -q __HOME__ || exit
    command node __HOME__/lines.cjs "$file" "$folder/" "$key" print
  ) </dev/null 2>/dev/null
}
