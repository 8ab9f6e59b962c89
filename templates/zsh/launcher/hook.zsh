# Completes a project's tools after __LAUNCHERS__ in zsh. __MARK__
# Only this file is read when a shell starts.

tw_launch() {
  [[ -r __HOME__/complete.zsh ]] && builtin source __HOME__/complete.zsh && tw_launch "$@"
}

# A pattern's completer runs before a command's own, and so replaces none, whenever that is registered.
# This runs at each prompt, because compinit erases it.
tw_register() {
  emulate -L zsh
  local launchers='__LAUNCHERS__'
  (( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i }
  [[ ${(t)_patcomps} == association* ]] || return 0
  # compinit may save this in its dump, which outlives an uninstall.
  _patcomps+=("(${launchers// /|})" '(( $+functions[tw_launch] )) && tw_launch')
}

() {
  emulate -L zsh
  (( ${+_patcomps} )) && tw_register
  typeset -ga precmd_functions
  (( $precmd_functions[(Ie)tw_register] )) || precmd_functions+=(tw_register)
}
