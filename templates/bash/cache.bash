# Caching $output on disk for $seconds, across shell sessions. A file holds time, key and output, separated by NUL.
# shellcheck shell=bash disable=SC2034,SC2154

tw_started=''

# Sets $output from the cache, with no process. On a miss, sets $cache_file and $cache_key for tw_write_cache.
tw_read_cache() {
  local IFS=$'\036' name now time key xdg_folder folder
  ((seconds)) || return
  tw_find_program "${words[0]}" || tw_find_program __NAME__ || return
  # Resolve symbolic links: a version manager such as fnm gives each shell its own link to the program's folder.
  tw_physical "${executable%/*}/" || folder=${executable%/*}
  cache_key="$folder/${executable##*/}$IFS$PWD"
  # What was typed may hold a secret, and does not reach a `run`.
  [[ $source_kind == run ]] || cache_key+="$IFS${assignments[*]}$IFS${words[*]}"
  name=${cache_key//$IFS/,}
  ((${#name} <= 100)) || name=${name: -100}
  tw_xdg_folder "${XDG_CACHE_HOME-}" .cache
  cache_file=$xdg_folder/tabwright/__NAME__/bash-values/$id-${#cache_key}-${name//[!a-zA-Z0-9,.=-]/_}
  tw_is_watched_unchanged || return
  [[ -r $cache_file && ! $executable -nt $cache_file && ! $executable -ot $cache_file ]] || return
  { IFS='' read -rd '' time && IFS='' read -rd '' key && IFS='' read -rd '' output; } <"$cache_file" || return
  tw_now
  [[ $key == "$cache_key" && $time != *[!0-9]* ]] && ((time <= now && now < time + seconds))
}

# Sets $watched to the watched paths. Succeeds if each is as tw_mark_watched has recorded it.
tw_is_watched_unchanged() {
  local IFS=$'\n' path marker number=0
  for path in ${tw_rows[watch_row]}; do
    [[ $path != \~/* ]] || path=$HOME${path:1}
    watched+=("$path")
  done
  for path in "${watched[@]}"; do
    number=$((number + 1)) marker=$cache_file.$number
    if [[ -e $path ]]; then
      [[ -e $marker && ! $path -nt $marker && ! $path -ot $marker ]] || return
      # bash 3.2 compares times in whole seconds. A path modified in the second in which it was recorded may have
      # changed again unseen.
      [[ $marker -ot $cache_file.marked || $marker -nt $cache_file.marked ]] || return
    else
      [[ -e $marker-absent ]] || return
    fi
  done
}

# Records the watched paths. This comes before the values are fetched, so that a change during the fetch is noticed.
tw_mark_watched() {
  local script=__MARKPATHS__
  ((${#watched[@]} == 0)) || (/bin/sh -c "$script" sh "$cache_file" "${watched[@]}") &>/dev/null || cache_file=''
}

tw_write_cache() {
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

source ./xdg.bash
source ./physical.bash
