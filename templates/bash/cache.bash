# Caching $output on disk for $seconds, across shell sessions. A file holds time, key and output, separated by NUL.
# shellcheck shell=bash disable=SC2034,SC2154

tw_started=''

# Sets $output from the cache, without starting a process. On a miss, sets $cache_file and $cache_key for tw_keep.
tw_recall() {
  local IFS=$'\036' name now time key xdg_folder folder
  ((seconds)) || return
  tw_find_program "${words[0]}" || tw_find_program __NAME__ || return
  # Resolve symbolic links: a version manager such as fnm gives each shell its own link to the program's folder.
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
  # Once the output is saved, drop tw_capture's copy in memory, so that only the cache's expiry applies.
  (printf '%s\0' "$now" "$cache_key" "$output" | /bin/sh -c "$script" sh "$cache_file" "$executable") &>/dev/null && tw_memo_key=''
}

# Sets $now to the Unix time. Before bash 4.2 that takes `date`, so `date` runs once and $SECONDS counts from there.
tw_now() {
  printf -v now '%(%s)T' -1 2>/dev/null && return
  [[ $tw_started ]] || tw_started=$(($(command date +%s) - SECONDS))
  now=$((tw_started + SECONDS))
}
