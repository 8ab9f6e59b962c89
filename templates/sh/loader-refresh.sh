# Asks a program for a new table, and waits at most $patience seconds. Fails if the request is still running then.
# It is a process of its own, so that the user's shell sees no job. $insist set: ask even if a request was just made.
# shellcheck shell=sh disable=SC3013
shell=$1 executable=$2 folder=$3 project=$4 patience=$5 insist=$6
shift 6

has_changed() { [ "$1" -nt "$record" ] && [ ! "$1" -nt "$folder/now" ]; }

# Whether the request in the file $1 began less than $2 seconds ago, with the program as it is now.
is_recent() {
  record=$folder/$1
  [ -z "$insist" ] && read -r began <"$record" && [ "$began" -le "$now" ] && [ $((now - began)) -lt "$2" ] || return
  has_changed "$executable" && return 1
  while read -r _ _ file; do has_changed "$file" && return 1; done <"$folder/watch"
  return 0
}

# Git Bash converts no argument that begins with a colon.
word() {
  if [ -n "$1" ] && command -v cygpath >/dev/null; then printf :%s "$(cygpath -m -- "$1")"; else printf :%s "$1"; fi
}

request() {
  # timeout also keeps a Ctrl-C at the prompt from the program.
  timeout 9 true && set -- timeout 120 "$@"
  "$@" "v1:table:$shell" "$(word "$executable")" "$(word "$folder")" "$(word "$project")"
  case $? in 129 | 130) rm "$folder/running" && return ;; esac
  if [ -e "$folder/table" ] && [ ! "$folder/running" -nt "$folder/table" ]; then
    rm "$folder/running"
  else
    mv "$folder/running" "$folder/failed"
  fi
}

now=$(date +%s)
(umask 077 && mkdir -p "$folder") && echo "$now" >"$folder/now" || exit 0
is_recent running 120 && exit 1
is_recent failed 60 && exit 0
rm -f "$folder/failed"
mv "$folder/now" "$folder/running"

# Any process ignores URG by default, so it does no harm once this one is gone.
sleep "$patience" &
timer=$!
trap 'kill "$timer"' URG
{
  trap '' HUP TSTP
  request "$@"
  kill -s URG $$
} &
wait "$timer"
[ ! -e "$folder/running" ]
