# shellcheck shell=bash disable=SC2034,SC2154

tw_forms=(__FORMS__)
tw_typed=("${tw_forms[@]%%|*}")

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
  local IFS='|' index=0 fields
  [[ "|${tw_typed[*]}|" == *"|$1|"* && $1 != *'|'* ]] || return
  until [[ ${tw_typed[index]} == "$1" ]]; do index=$((index + 1)); done
  # shellcheck disable=SC2206
  fields=(${tw_forms[index]})
  form=$1 runs=${fields[1]} name=${fields[2]} dashes=${fields[3]}
  valued=${fields[4]} moving=${fields[5]} choosing=${fields[6]} commands=${fields[7]}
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
