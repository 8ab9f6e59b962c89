# Values that are not in the table: the output of a `run` command, or of a predictor whose result may be cached.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154

# $source is: seconds to cache, an id, the row of the watched paths, then "predictor", or "run" and a row for each
# word of the command.
tw_offer_source() {
  set -- $source
  local seconds=$1 id=$2 watch_row=$3 source_kind=$4 output='' executable cache_file='' cache_key reply_lead
  local -a watched=()
  shift 4
  [[ $source_kind != run ]] || tw_offer_output "$@" # if run
  [[ $source_kind == run ]] || tw_offer_predicted # if predictor
}

tw_offer_output() { # if run
  tw_read_cache && { tw_read_values; return; } # if cache
  tw_mark_watched # if cache
  tw_capture tw_run "$@" || output=''
  # Output in which no line holds a value is not cached.
  local value_line=$'\n[^[:cntrl:]]+(\t|\r?\n)' # if cache
  [[ ! $'\n'$output$'\n' =~ $value_line ]] || tw_write_cache # if cache
  tw_read_values
}

tw_offer_predicted() { # if predictor
  tw_read_cache || { tw_mark_watched; tw_capture tw_request values "$flag" && tw_write_cache; }
  # The reply is for an empty word, so only the table's letters know whether this one looks like a path.
  local own_letters=$letters
  tw_read_reply
  letters=$letters$own_letters
}

# Executes the `run` command whose words are in the given table rows. Runs in a subshell, which it replaces.
tw_run() { # if run
  local program=${tw_rows[$1]} arguments=() row
  set -f
  shift
  for row; do arguments+=("${tw_rows[row]}"); done
  # Skip relative entries of PATH: they would run a file from whatever folder the user is in.
  tw_find_program "$program" absolute && exec "$executable" "${arguments[@]}" </dev/null
}

# Sets $executable to the program $1. With $2, only absolute entries of PATH count.
tw_find_program() {
  local IFS=: folder
  executable=$1
  [[ $1 == */* ]] || for folder in $PATH; do
    executable=${folder:-.}/$1
    [[ -f $executable && -x $executable && ($folder == /* || ! $2) ]] && return
  done
  [[ $1 == */* && -f $1 && -x $1 ]]
}

# Adds to $found the lines of $output that match: each is a value, then perhaps a tab and a description.
tw_read_values() { # if run
  local IFS=$'\n' line value description kind seen=$'\n'
  for line in "${found[@]}"; do seen=$seen${line%%$'\t'*}$'\n'; done
  for line in $output; do
    [[ $line == "$typed"* ]] || continue
    line=${line%$'\r'} value=${line%%$'\t'*} description=${line:${#value}+1}
    [[ $value && $value != *[[:cntrl:]]* && $chosen != *$'\n'"$value"$'\n'* ]] || continue
    # Searching for duplicates is slow in a long list, so past 200 values rely on readline to remove them.
    if ((${#found[@]} < 200)); then
      [[ $seen == *$'\n'"$value"$'\n'* ]] && continue
      seen=$seen$value$'\n'
    fi
    [[ $letters == *c* || $value == */ ]] && kind=n || kind=w
    found+=("$value"$'\t'"${description//[[:cntrl:]]/ }"$'\t'"$kind")
  done
}

source ./cache.bash # if cache
