# shellcheck shell=bash disable=SC2034,SC2154

tw_forms=(__FORMS__)

# Splits the text before the cursor into leading $assignments, $words and the unfinished $cur, all still as typed.
tw_split_line() {
  local rest=${COMP_LINE:0:COMP_POINT} word
  local quoted=$'^([^ \t\\\'"]|\\\\.|\'[^\']*\'|"([^"\\]|\\\\.)*")+[ \t]'
  assignments='' words=()
  while rest=${rest#"${rest%%[!$' \t']*}"} && word=${rest%%[$' \t']*} && [[ $word != "$rest" ]]; do
    if [[ $word == *[\\\'\"]* ]]; then
      [[ $rest =~ $quoted ]] || break
      word=${BASH_REMATCH[0]%?}
    fi
    rest=${rest:${#word}}
    if [[ ! ${words[0]} && $word == [a-zA-Z_]*=* ]]; then assignments+="$word "; else words+=("$word"); fi
  done
  cur=$rest
}

# Sets the fields of the form that is typed as $1, if there is one.
tw_enter() {
  local row
  for row in "${tw_forms[@]}"; do
    [[ $row == "$1|"* ]] || continue
    IFS='|' read -r form runs name dashes valued moving choosing commands <<<"$row"
    return
  done
  return 1
}

# Sets the $name of the script or tool, if one is typed, its $args, what the launcher $runs, the folder to $start from,
# and $elsewhere if other packages are chosen. Fails where the current word is the launcher's own.
tw_read_launcher() {
  local form dashes valued moving choosing commands raw word flag='' ended=''
  args='' start=. elsewhere=''
  tw_enter "$launcher" || return
  for raw in "${words[@]:1}"; do
    word=${raw//[\\\'\"]/}
    if [[ $flag ]]; then
      [[ " $moving " == *" $flag "* ]] && start=$word
      flag=''
    elif [[ $word == -- && ! $ended && (! $name || $dashes == needed || $dashes$args == dropped) ]]; then
      ended=1
    elif [[ $word == -* && ! $ended && (! $name || $dashes == needed) ]]; then
      [[ " $choosing " == *" ${word%%=*} "* ]] && elsewhere=1
      [[ $word == *=* && " $moving " == *" ${word%%=*} "* ]] && start=${word#*=}
      [[ " $valued $moving " == *" $word "* ]] && flag=$word
    elif [[ $name ]]; then
      args+="$raw "
    elif ! tw_enter "$form $word"; then
      [[ $word && " $commands " != *" $word "* ]] || return
      name=$word
    fi
  done
  [[ $start == \~/* ]] && start=$HOME${start#\~}
  [[ $runs && ! $flag && ($cur != -* || $ended || ($name && $dashes != needed)) ]]
}
