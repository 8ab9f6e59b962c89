typeset -ga tw_forms=(__FORMS__)

# Sets the fields of the form that is typed as $1, if there is one.
tw_enter() {
  local -a fields=("${(@s:|:)tw_forms[(r)${(b)1}\|*]}")
  (( $#fields > 1 )) || return
  form=$fields[1] runs=$fields[2] name=$fields[3] dashes=$fields[4]
  valued=$fields[5] moving=$fields[6] choosing=$fields[7] commands=$fields[8]
}

# Sets the $name of the script or tool, if one is typed, its $args, what the launcher $runs, the folder to $start from,
# and $elsewhere if other packages are chosen. Fails where the current word is the launcher's own.
tw_read_launcher() {
  local form dashes valued moving choosing raw word flag= ended=
  local -h commands
  start=.
  tw_enter $service || return
  for raw in "${(@)words[2,CURRENT-1]}"; do
    word=${(Q)raw}
    if [[ -n $flag ]]; then
      [[ " $moving " == *" $flag "* ]] && start=$word
      flag=
    elif [[ $word == -- && -z $ended && ( -z $name || $dashes == needed || $dashes$args == dropped ) ]]; then
      ended=1
    elif [[ $word == -* && -z $ended && ( -z $name || $dashes == needed ) ]]; then
      [[ " $choosing " == *" ${word%%=*} "* ]] && elsewhere=1
      [[ $word == *=* && " $moving " == *" ${word%%=*} "* ]] && start=${word#*=}
      [[ " $valued $moving " == *" $word "* ]] && flag=$word
    elif [[ -n $name ]]; then
      args+=("$raw")
    elif ! tw_enter "$form $word"; then
      [[ -n $word && " $commands " != *" $word "* ]] || return
      name=$word
    fi
  done
  start=${start/#\~\//$HOME/}
  [[ -n $runs && -z $flag && ( $PREFIX != -* || -n $ended || ( -n $name && $dashes != needed ) ) ]]
}
