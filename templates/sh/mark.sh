# Before values are fetched for the cache file $1, records the state of the watched paths that follow it.
# For path number N, the file $1.N gets the path's modification time; if the path is missing, $1.N-absent is made.
# The file $1.marked is dated now.
# shellcheck shell=sh
. ./may-write.sh
file=$1 number=0 PATH=/usr/bin:/bin:$PATH
shift
umask 077
may_write "$file" && mkdir -p -- "${file%/*}" && rm -f -- "$file" "$file".[0-9]* && touch -- "$file.marked" || exit
for watched; do
  number=$((number + 1))
  if [ -e "$watched" ]; then touch -r "$watched" -- "$file.$number"; else : >"$file.$number-absent"; fi
done
