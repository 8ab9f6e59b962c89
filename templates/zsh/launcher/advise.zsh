# Sets $hint to $1, which names the tabwright command. For a user who lacks that, one of the tools $2… may have left a
# hint of its own.
tw_advise() {
  local name
  whence -p tabwright >/dev/null && hint=$1 && return
  [[ -e __HOME__/hook-libraries.cjs ]] && hint=__NOPATH__
  for name in $argv[2,-1]; do
    [[ -r __HOME__/hints/$name ]] && IFS= read -r hint <__HOME__/hints/$name && return
  done
}
