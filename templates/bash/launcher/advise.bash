# shellcheck shell=bash disable=SC2034

# Sets $hint to $1, which names the tabwright command. For a user who lacks that, one of the tools $2… may have left a
# hint of its own.
tw_advise() {
  local name
  if type -P tabwright >/dev/null; then hint=$1 && return; fi
  [[ ! -e __HOME__/hook-libraries.cjs ]] || hint=__NOPATH__
  for name in "${@:2}"; do
    if [[ -f __HOME__/hints/$name ]]; then IFS= read -r hint <__HOME__/hints/"$name" && return; fi
  done
}
