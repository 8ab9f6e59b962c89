# shellcheck shell=bash disable=SC2154
# For `git name …`, git's completer calls this function, with its own $words. Ours gets the line as `git-name …`.
# shellcheck disable=SC2317
declare -F __GITFUNCTION__ >/dev/null || __GITFUNCTION__() {
  local tw_rest=${COMP_LINE:0:COMP_POINT} tw_word
  for tw_word in "${words[@]:0:${__git_cmd_idx:-1}}"; do tw_rest=${tw_rest#*"$tw_word"}; done
  tw_rest=${tw_rest#"${tw_rest%%[! ]*}"}
  # Four times the length is past the end of the line, whether this bash counts characters or bytes.
  local COMP_LINE="__NAME__ ${tw_rest#* }"
  local COMP_POINT=$((${#COMP_LINE} * 4))
  compopt +o nospace +o default +o bashdefault 2>/dev/null || :
  __ENTRY__ __NAME__ "${COMP_WORDS[COMP_CWORD]}"
}
