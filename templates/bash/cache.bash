# Keeping $output for $seconds, for every shell. A file holds the time, the key and the output, with NUL between them.
# shellcheck shell=bash disable=SC2034,SC2154

tw_started=''

# Sets $output from the cache, with no process. Where that fails, $cache_file and $cache_key are ready for tw_keep.
tw_recall() {
  local IFS=$'\036' name now time key xdg_folder folder
  ((seconds)) || return
  tw_find_program "${words[0]}" || tw_find_program __NAME__ || return
  # The real folder, because a version manager such as fnm gives each shell its own link to it.
  tw_physical "${executable%/*}/" || folder=${executable%/*}
  cache_key="$folder/${executable##*/}$IFS$PWD$IFS${assignments[*]}$IFS${words[*]}"
  name=${cache_key//$IFS/,}
  ((${#name} <= 100)) || name=${name: -100}
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  cache_file=$xdg_folder/tabwright/__NAME__/bash-values/$id-${#cache_key}-${name//[!a-zA-Z0-9,.=-]/_}
  [[ -r $cache_file && ! $executable -nt $cache_file && ! $executable -ot $cache_file ]] || return
  { IFS='' read -rd '' time && IFS='' read -rd '' key && IFS='' read -rd '' output; } <"$cache_file" || return
  tw_now
  [[ $key == "$cache_key" && $time != *[!0-9]* ]] && ((time <= now && now < time + seconds))
}

tw_keep() {
  local now script=__KEEP__
  [[ $cache_file ]] || return
  tw_now
  # From now on the cache decides how long this output lasts.
  (printf '%s\0' "$now" "$cache_key" "$output" | /bin/sh -c "$script" sh "$cache_file" "$executable") &>/dev/null && tw_memo_key=''
}

# Before bash 4.2 only a program can tell the time, so it is asked once.
tw_now() {
  printf -v now '%(%s)T' -1 2>/dev/null && return
  [[ $tw_started ]] || tw_started=$(($(command date +%s) - SECONDS))
  now=$((tw_started + SECONDS))
}
