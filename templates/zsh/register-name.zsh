# Run compinit only if it has not run yet: a second run would erase the completions that others have registered.
(( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i }
compdef __ENTRY__ __NAME__
# A later compinit would erase our registration, so renew it before each prompt. zsh-defer runs precmd hooks too.
tw_register() { (( ${+_comps[__NAME__]} )) || compdef __ENTRY__ __NAME__ }
typeset -ga precmd_functions
[[ " ${precmd_functions[*]} " == *" tw_register "* ]] || precmd_functions+=(tw_register)
