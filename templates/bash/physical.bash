# shellcheck shell=bash disable=SC2034

# Sets $folder to the folder $1 without symbolic links.
tw_physical() {
  local from=$PWD OLDPWD CDPATH=''
  # Only cd resolves links without a process, and it needs a way back.
  [[ -d $1 && $from -ef . ]] && builtin cd -P -- "$1" &>/dev/null || return
  folder=${PWD%/}
  builtin cd -- "$from" &>/dev/null || :
}
