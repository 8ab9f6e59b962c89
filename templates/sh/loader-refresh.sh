# Asks a program for a new table, and waits at most $patience seconds for it. The status is 0 if the table has come,
# 1 if the request is still running, and 2 if it has failed. With $insist set, it asks even after a recent request.
# This is a process of its own, so that the user's shell sees no job.
# shellcheck shell=sh disable=SC3013
shell=$1 executable=$2 folder=$3 project=$4 patience=$5 insist=$6
shift 6

# A program gets two minutes. The tabwright command keeps to the user's --timeout by itself, so it gets a day.
limit=120
[ "$2" != --relay-completion ] || limit=86400

. ./may-write.sh
has_changed() { [ "$1" -nt "$record" ] && [ ! "$1" -nt "$folder/now" ]; }

# Whether the request in the file $1 began less than $2 seconds ago, with the program as it is now.
is_recent() {
  record=$folder/$1
  [ -z "$insist" ] && read -r began <"$record" && [ "$began" -le "$now" ] && [ $((now - began)) -lt "$2" ] || return
  has_changed "$executable" && return 1
  while read -r _ _ file; do has_changed "$file" && return 1; done <"$folder/watch"
  return 0
}

# A request that was killed, or lost in a reboot, leaves its record behind. An older loader's record names no process.
is_running() {
  if { read -r _ && read -r process; } <"$folder/running"; then
    kill -0 "$process" && is_recent running "$limit"
  else
    is_recent running 120
  fi
}

# Git Bash converts no argument that begins with a colon.
word() {
  if [ -n "$1" ] && command -v cygpath >/dev/null; then printf :%s "$(cygpath -m -- "$1")"; else printf :%s "$1"; fi
}

# Runs a command, and kills it after $limit seconds.
with_limit() {
  # timeout also keeps a Ctrl-C at the prompt from the program. macOS does not have it.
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
  # An enhanced program ignores the --help. One that has been downgraded to a plain program shows help, and does no work.
  with_limit "$@" --help >"$folder/output" 2>&1
  status=$?
  # A program with the first release of Tabwright refuses the extra word. Unlike any help, that prints nothing.
  if [ "$status" = 1 ] && [ ! -s "$folder/output" ]; then
    with_limit "$@"
    status=$?
  fi
  rm -f "$folder/output"
  # After a hang-up or a Ctrl-C, the next TAB may ask again at once.
  case $status in 129 | 130) rm "$folder/running" && return ;; esac
  if [ -e "$folder/table" ] && [ ! "$folder/running" -nt "$folder/table" ]; then
    rm "$folder/running"
  else
    mv "$folder/running" "$folder/failed"
  fi
}

now=$(date +%s)
may_write "$folder" && (umask 077 && mkdir -p "$folder") && echo "$now" >"$folder/now" || exit 2
is_running && exit 1
is_recent failed 60 && exit 2
rm -f "$folder/failed"
mv "$folder/now" "$folder/running"

# Any process ignores URG by default, so it does no harm once this one is gone.
sleep "$patience" &
timer=$!
trap 'kill "$timer"' URG
{
  trap '' HUP TSTP
  /bin/sh -c 'echo "$PPID"' >>"$folder/running"
  request "$@"
  kill -s URG $$
} &
wait "$timer"
[ ! -e "$folder/running" ] || exit 1
[ ! -e "$folder/failed" ] || exit 2
