# shellcheck shell=bash disable=SC2034

# Sets $xdg_folder to $1, the value of an XDG variable, or else to $2 in the home folder. As the XDG standard says, a
# relative path is ignored. Git Bash may have a path with a drive letter.
tw_xdg_folder() {
  case $1 in
    /* | [a-zA-Z]:[/\\]*) xdg_folder=$1 ;;
    *) xdg_folder=${HOME-}/$2 ;;
  esac
}
