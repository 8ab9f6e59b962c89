# Saves stdin as the file $1, with the modification time of the executable $2, so that file tests notice an upgrade.
# shellcheck shell=sh
. ./may-write.sh
file=$1 executable=$2 PATH=/usr/bin:/bin:$PATH
umask 077
may_write "$file" && mkdir -p -- "${file%/*}" || exit
set -- "${file%/*}"/*
[ $# -lt 200 ] || rm -f -- "$@"
cat >"$file.$$" && touch -r "$executable" -- "$file.$$" && mv -f -- "$file.$$" "$file" && exit
rm -f -- "$file.$$"
exit 1
