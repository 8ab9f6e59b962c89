# Values that are not in the table: the output of a `run` command, or of a predictor whose result may be cached.

# $source is: seconds to cache, an id, the row of the watched paths, then "predictor", or "run" and a row for each
# word of the command.
tw_offer_source() {
  set -- ${(s: :)source}
  local seconds=$1 id=$2 watch_row=$3 source_kind=$4 output= executable cache_file= cache_key reply_lead
  local -a watched
  shift 4
  [[ $source_kind != run ]] || tw_offer_output $@ # if run
  [[ $source_kind == run ]] || tw_offer_predicted # if predictor
}

tw_offer_output() { # if run
  tw_read_cache || tw_fetch_output $@ || return # if cache
  tw_fetch_output $@ || return # unless cache
  # A value that the table lists is not offered twice.
  local -a lines=(${(f)output})
  for word in ${${(f)tw_rows[values]}%%$tab*}; do lines=(${lines:#$word$tab*}); done
  found+=($lines)
}

tw_fetch_output() { # if run
  tw_mark_watched # if cache
  tw_capture tw_run $@ || return
  tw_clean_values
  [[ -z $output ]] || tw_write_cache || : # if cache
}

tw_offer_predicted() { # if predictor
  tw_read_cache || { tw_mark_watched; tw_capture tw_request values "$flag" && tw_write_cache }
  # The reply is for an empty word, so only the table's letters know whether this one looks like a path.
  local own_letters=$letters
  tw_read_reply
  letters+=$own_letters
}

# Executes the `run` command whose words are in the given table rows. Runs in a subshell, which it replaces.
tw_run() { # if run
  local row
  local -a arguments
  for row in $argv[2,-1]; do arguments+=("$tw_rows[row]"); done
  # Skip relative entries of PATH: they would run a file from whatever folder the user is in.
  tw_find_program $tw_rows[$1] ${(M)path:#/*} && exec $executable "$arguments[@]" </dev/null
}

# Sets $executable to the program $1: a path, or a name to look up in the folders given after it.
tw_find_program() {
  if [[ $1 == */* ]]; then set -- $1; else set -- ${^argv[2,-1]}/$1; fi
  for executable; do
    [[ -f $executable && -x $executable ]] && return
  done
  return 1
}

# Turns the lines of $output, each a value and perhaps a tab and a description, into candidates.
tw_clean_values() { # if run
  local kind line value
  local -A seen
  local -a lines
  for line in ${(M)${${(f)output}%$'\r'}:#[^[:cntrl:]]##(|$tab*)}; do
    value=${line%%$tab*}
    [[ -z $seen[$value] ]] || continue
    seen[$value]=1
    [[ $letters == *c* || $value == */ ]] && kind=n || kind=w
    lines+=("$value$tab${${line:$#value+1}//[[:cntrl:]]/ }$tab$kind")
  done
  output=${(F)lines}
}
