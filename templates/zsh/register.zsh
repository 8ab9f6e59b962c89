# A second compinit would erase what others have registered.
(( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i }
compdef __ENTRY__ __NAME__
# A later compinit would erase this one, so it is made again before a prompt. zsh-defer runs these hooks too.
tw_register() { (( ${+_comps[__NAME__]} )) || compdef __ENTRY__ __NAME__ }
typeset -ga precmd_functions
[[ " ${precmd_functions[*]} " == *" tw_register "* ]] || precmd_functions+=(tw_register)
# When autoloaded, this file is itself the function that must answer the first TAB.
if [[ $ZSH_EVAL_CONTEXT == *loadautofunc ]]; then
  functions[${funcstack[1]}]='__ENTRY__ "$@"'
  __ENTRY__ "$@"
fi
