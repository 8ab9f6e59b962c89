# shellcheck shell=bash disable=SC2034

# Sets $folder to the folder $1 without symbolic links.
tw_physical() {
  local from=$PWD OLDPWD CDPATH=''
  # Only cd resolves symbolic links without a process. Use it only if $PWD is still valid, to change back to.
  [[ -d $1 && $from -ef . ]] && builtin cd -P -- "$1" &>/dev/null || return
  folder=${PWD%/}
  builtin cd -- "$from" &>/dev/null || :
}
