source ./register-name.zsh
# When autoloaded, this file is itself the function that must answer the first TAB.
if [[ $ZSH_EVAL_CONTEXT == *loadautofunc ]]; then
  functions[${funcstack[1]}]='__ENTRY__ "$@"'
  __ENTRY__ "$@"
fi
