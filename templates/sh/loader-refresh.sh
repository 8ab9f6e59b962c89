# Asks a program for a new table, and waits at most $max_wait seconds. The exit status is 0 if the table has arrived,
# 1 if the request is still running, and 2 if it has failed. $mode is "first" if the shell has no table,
# and "insist" to ask even after a recent request.
# This script runs as a separate process, so that no background job appears in the user's shell.
# shellcheck shell=sh disable=SC3013
shell=$1 executable=$2 folder=$3 project=$4 max_wait=$5 mode=$6
shift 6

# The time limit is two minutes. The tabwright command enforces the user's --timeout itself, so its limit is a day.
limit=120
[ "$2" != --relay-completion ] || limit=86400

# The program resolves relative watched paths against this variable.
export PWD

# Before a shell has loaded nvm, Node is not on PATH. It lies beside the program.
if [ -z "$project" ] && [ -x "${executable%/*}/node" ] && ! command -v node >/dev/null; then
  PATH=$PATH:${executable%/*}
fi

. ./may-write.sh
has_changed() { [ "$1" -nt "$record" ] && [ ! "$1" -nt "$folder/now" ]; }

# Whether the request recorded in the file $1 began less than $2 seconds ago, and the program has not changed since.
is_recent() {
  record=$folder/$1
  [ "$mode" != insist ] && read -r began <"$record" && [ "$began" -le $((now + 5)) ] && [ $((now - began)) -lt "$2" ] || return
  has_changed "$executable" && return 1
  while read -r _ _ file; do has_changed "$file" && return 1; done <"$folder/watch"
  return 0
}

# The "running" file outlives a killed request or a reboot, so check its process id. Older loaders wrote no id.
is_running() {
  if { read -r _ && read -r process; } <"$folder/running"; then
    kill -0 "$process" && is_recent running "$limit"
  else
    is_recent running 120
  fi
}

# Prints the path $1 as a request word. The leading colon stops Git Bash from converting it, so cygpath does that.
word() {
  if [ -n "$1" ] && command -v cygpath >/dev/null; then printf :%s "$(cygpath -m -- "$1")"; else printf :%s "$1"; fi
}

# Runs a command, and kills it after $limit seconds.
with_limit() {
  # Prefer `timeout`, which also shields the program from a Ctrl-C at the prompt. macOS does not have it.
  if timeout -k 9 9 true; then
    timeout -k 5 "$limit" "$@"
    return
  fi
  "$@" &
  program=$!
  {
    trap 'kill "$!"; exit' TERM
    sleep "$limit" &
    wait "$!" && { pkill -KILL -P "$program"; kill -s KILL "$program"; }
  } &
  wait "$program"
  set -- "$?"
  kill "$!"
  return "$1"
}

request() {
  set -- "$@" "v1:table:$shell" "$(word "$executable")" "$(word "$folder")" "$(word "$project")"
  # An enhanced program ignores the --help. A version without Tabwright prints its help, and does no work.
  with_limit "$@" --help
  # A hang-up or a Ctrl-C is not recorded as a failure, so the next TAB may ask again at once.
  case $? in 129 | 130) rm "$folder/running" && return ;; esac
  if [ -e "$folder/table" ] && [ ! "$folder/running" -nt "$folder/table" ]; then
    rm "$folder/running"
  else
    mv "$folder/running" "$folder/failed"
  fi
}

# Of several shells that ask together, only one can link its claim to the file "running".
take_turn() {
  ln "$claim" "$folder/running" || { ! is_running && { ln -f "$claim" "$folder/running" || mv "$claim" "$folder/running"; }; }
}

# Waits for as long as the shell whose turn it is does.
wait_with_other() {
  for other in "$folder"/claim.*; do
    while [ "$other" -ef "$folder/running" ] && kill -0 "${other##*.}"; do sleep 0.05; done
  done
}

finish() {
  [ ! -e "$folder/running" ] || exit 1
  [ ! -e "$folder/failed" ] || exit 2
  exit 0
}

now=$(date +%s) claim=$folder/claim.$$
may_write "$folder" && (umask 077 && mkdir -p "$folder") && echo "$now" >"$folder/now" || exit 2
is_recent failed 60 && exit 2
for other in "$folder"/claim.*; do kill -0 "${other##*.}" || rm -f "$other"; done
trap 'rm -f "$claim"' EXIT
echo "$now" >"$claim"
if ! take_turn; then
  [ "$mode" != first ] || wait_with_other
  finish
fi
rm -f "$folder/failed"
# Another shell's request may have ended since this shell looked for a table.
[ "$mode" = first ] && [ -e "$folder/watch" ] && [ -e "$folder/table" ] && rm "$folder/running" && exit 0

# The request ends the wait with SIGURG. Processes ignore that signal by default, so it is harmless if this script
# has already exited and its process id has been reused.
sleep "$max_wait" &
timer=$!
trap 'kill "$timer"' URG
{
  trap '' HUP TSTP
  /bin/sh -c 'echo "$PPID"' >>"$folder/running"
  request "$@"
  kill -s URG $$
} &
wait "$timer"
finish
