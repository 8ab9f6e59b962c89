# Caching $output on disk for $seconds, across shell sessions. A file holds time, key and output, separated by NUL.

# Prompt expansion turns this into the Unix time, without a process.
typeset -g tw_clock='%D{%s}'

# Sets $output from the cache, with no process. On a miss, sets $cache_file and $cache_key for tw_write_cache.
tw_read_cache() {
  local now=${(%)tw_clock} name
  local -a assignments
  (( seconds )) || return
  tw_find_program "$args[1]" $path || tw_find_program __NAME__ $path || return
  [[ $PREBUFFER$LBUFFER != *=* ]] || tw_read_assignments
  # Resolve symbolic links: a version manager such as fnm gives each shell its own link to the program.
  cache_key="${(q)executable:A} ${(q)PWD}"
  # What was typed may hold a secret, and does not reach a `run`.
  [[ $source_kind == run ]] || cache_key+=" ${(j: :)${(@q)assignments}} ${(j: :)${(@q)args}}"
  name=$cache_key
  (( $#name <= 100 )) || name=$name[-100,-1]
  cache_file=${${(M)XDG_CACHE_HOME:#/*}:-$HOME/.cache}/tabwright/__NAME__/zsh-values/$id-$#cache_key-${name//[^a-zA-Z0-9,.=-]/_}
  tw_is_watched_unchanged || return
  [[ -r $cache_file && ! $executable -nt $cache_file && ! $executable -ot $cache_file ]] || return
  set -- "${(@0)"$(<$cache_file)"}"
  local time=$1 key=$2
  [[ $key == "$cache_key" && $time == <-> ]] && (( time <= now && now < time + seconds )) && output=$3
}

# Sets $watched to the watched paths. Succeeds if each is as tw_mark_watched has recorded it.
tw_is_watched_unchanged() {
  local file marker
  local -i number
  for file in ${(f)tw_rows[watch_row]}; do
    [[ $file == '~/'* ]] && file=$HOME$file[2,-1]
    watched+=("$file")
  done
  for file in $watched; do
    marker=$cache_file.$(( ++number ))
    if [[ -e $file ]]; then
      [[ -e $marker && ! $file -nt $marker && ! $file -ot $marker ]] || return
    else
      [[ -e $marker-absent ]] || return
    fi
  done
  return 0
}

# Records the watched paths. This comes before the values are fetched, so that a change during the fetch is noticed.
tw_mark_watched() {
  local script=__MARKPATHS__
  (( ! $#watched )) || /bin/sh -c $script sh $cache_file $watched &>/dev/null || cache_file=
}

tw_write_cache() {
  local script=__KEEP__
  [[ -n $cache_file ]] || return
  # Once the output is saved, drop tw_capture's copy in memory, so that only the cache's expiry applies.
  ( print -rN -- ${(%)tw_clock} $cache_key "$output" | /bin/sh -c $script sh $cache_file $executable ) &>/dev/null && tw_memo_key=
}
