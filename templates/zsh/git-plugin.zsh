# For `git name …`, git's completer calls this function. An autoloaded script has that name already.
(( ${+functions[___NAME__]} )) || ___NAME__() { __ENTRY__ "$@" }
