# Keeping $output for $seconds, for every shell. A file holds the time, the key and the output, with NUL between them.

# As a prompt, this is the time in seconds.
typeset -g tw_clock='%D{%s}'

# Sets $output from the cache, with no process. Where that fails, $cache_file and $cache_key are ready for tw_keep.
tw_recall() {
  local now=${(%)tw_clock} name
  local -a assignments
  (( seconds )) || return
  tw_find_program "$args[1]" $path || tw_find_program __NAME__ $path || return
  [[ $PREBUFFER$LBUFFER != *=* ]] || tw_read_assignments
  # The real path, because a version manager such as fnm gives each shell its own link to the program.
  cache_key="${(q)executable:A} ${(q)PWD} ${(j: :)${(@q)assignments}} ${(j: :)${(@q)args}}"
  name=$cache_key
  (( $#name <= 100 )) || name=$name[-100,-1]
  cache_file=${${(M)XDG_CACHE_HOME:#/*}:-$HOME/.cache}/tabwright/__NAME__/zsh-values/$id-$#cache_key-${name//[^a-zA-Z0-9,.=-]/_}
  [[ -r $cache_file && ! $executable -nt $cache_file && ! $executable -ot $cache_file ]] || return
  set -- "${(@0)"$(<$cache_file)"}"
  local time=$1 key=$2
  [[ $key == "$cache_key" && $time == <-> ]] && (( time <= now && now < time + seconds )) && output=$3
}

tw_keep() {
  local script=__KEEP__
  [[ -n $cache_file ]] || return
  # From now on the cache decides how long this output lasts.
  ( print -rN -- ${(%)tw_clock} $cache_key "$output" | /bin/sh -c $script sh $cache_file $executable ) &>/dev/null && tw_memo_key=
}
