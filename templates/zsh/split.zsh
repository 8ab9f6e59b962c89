# Reading the words that zsh has split. This file does not use the table, and never runs typed text.

# Sets $args to the words before the cursor, as the program would get them, and $cur to the unfinished one.
tw_read_line() {
  local quote=${compstate[quote]-}
  local -a reply
  args=("${(@)words[1,CURRENT-1]}")
  [[ -o completealiases && -n ${aliases[$args[1]]-} ]] && tw_read_alias $args[1] && args[1]=($reply)
  if [[ "$args" == *[\$\~]* ]]; then tw_expand "$args[@]"; else args=("${(@Q)args}"); fi
  cur=$quote$IPREFIX$PREFIX${quote#\$}
  cur=${(Q)cur}
  tw_is_program || args[1]=__NAME__ # if asks or cache
}

# Whether the first word may get a request: a name of the program, an alias of that name, or a function that wraps it.
# Any other word may be another program's name, as when git's completer calls ours with `tidy` for `git tidy`.
tw_is_program() { # if asks or cache
  [[ ' __NAMES__ ' == *" ${${args[1]:t}%.exe} "* || $words[1] == __NAME__ ]] || __ANYNAME__ ||
    [[ -n ${functions[$args[1]]-} && ${_comps[$args[1]]-} == (__MAIN__*|___NAME__) ]]
}

# Sets $args to the given words, without their quotes and with ~ and plain variables expanded.
tw_expand() {
  setopt localoptions extendedglob nonomatch
  local rest expanded in_quotes identifier='[A-Za-z_][A-Za-z0-9_]#'
  args=()
  for rest; do
    if [[ $rest == *(\$\(|\`|\$\')* ]]; then
      args+=("${(Q)rest}")
    elif [[ $rest == (#b)\$($~identifier) ]] && tw_is_users $match[1]; then
      # An array gives several words, and an empty variable none.
      args+=(${(P)match[1]})
    else
      expanded= in_quotes=
      if [[ $rest == (#b)(|${~identifier}=)(\~[A-Za-z0-9_.+-]#)(|/*) ]]; then
        expanded=${~match[2]} expanded=$match[1]$expanded rest=$match[3]
      fi
      while [[ -n $rest ]]; do tw_expand_piece; done
      args+=("$expanded")
    fi
  done
}

# Moves the first variable, escape or quote of $rest, or the text before it, to $expanded.
tw_expand_piece() {
  if [[ $rest == (#b)\$($~identifier|\{$~identifier\})(*) ]] && tw_is_users ${match[1]//[\{\}]}; then
    expanded+=${(P)${match[1]//[\{\}]}} rest=$match[2]
  elif [[ $rest == \"* ]]; then
    if [[ -n $in_quotes ]]; then in_quotes=; else in_quotes=1; fi
    rest=$rest[2,-1]
  elif [[ -z $in_quotes && $rest == (#b)\'([^\']#)\'(*) ]]; then
    expanded+=$match[1] rest=$match[2]
  elif [[ $rest == \\[\"\\\$]* || ( -z $in_quotes && $rest == \\?* ) ]]; then
    expanded+=$rest[2] rest=$rest[3,-1]
  else
    [[ $rest == (#b)(?[^\"\'\\\$]#)(*) ]] && expanded+=$match[1] rest=$match[2]
  fi
}

# Fails where a local of the completion system, such as $line, hides the user's variable $1.
tw_is_users() {
  [[ ${(Pt)1} != *local* ]]
}

# Sets $assignments to the NAME=value words before the command, which zsh leaves out of $words.
tw_read_assignments() { # if asks or cache
  local word in_command=
  local -a args
  for word in ${(z)${:-$PREBUFFER$LBUFFER}}; do
    case $word in
      \;|\&|\&\&|\||\|\||\|\&|\&\||\&\!|\(|\{) args=() in_command= ;;
      [A-Za-z_][A-Za-z0-9_]#=*) [[ -n $in_command ]] || args+=($word) ;;
      if|then|elif|else|while|until|do|time|\!|env) ;;
      *) in_command=1 ;;
    esac
  done
  tw_expand $args
  assignments=($args)
}
