# Shows the text $1 below the line, in the user's format for messages if there is one, and inserts nothing.
tw_hint() {
  local text=${${1[1,COLUMNS-1]}//\%/%%} format
  [[ -n $text && ${TABWRIGHT_HINTS-} != 0 ]] || return 0
  zstyle -s ":completion:${curcontext}:messages" format format && zformat -f text "$format" "d:$text"
  _message -r "$text"
}
