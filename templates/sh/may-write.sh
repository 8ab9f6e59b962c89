# shellcheck shell=sh disable=SC3067

# Whether files may be created at the path $1. Under sudo or doas, root must not write in a user's cache, because
# that user could not use the files afterwards.
may_write() {
  [ -n "$SUDO_UID$DOAS_USER" ] || return 0
  while [ -n "$1" ] && [ ! -e "$1" ] && [ "$1" != "${1%/*}" ]; do set -- "${1%/*}"; done
  [ -O "$1" ] || [ "$(id -u)" != 0 ]
}
