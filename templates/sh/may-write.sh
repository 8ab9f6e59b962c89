# shellcheck shell=sh disable=SC3067

# Whether files may be made at the path $1. Under sudo, root must leave none in a user's cache, which that user then
# could not use.
may_write() {
  [ -n "$SUDO_UID$DOAS_USER" ] || return 0
  while [ -n "$1" ] && [ ! -e "$1" ] && [ "$1" != "${1%/*}" ]; do set -- "${1%/*}"; done
  [ -O "$1" ] || [ "$(id -u)" != 0 ]
}
