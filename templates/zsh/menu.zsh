# Laying out a menu: one column of descriptions, and groups under headings. The user's styles come first.
# A line is a value, a description and a kind, separated by tabs. The kind n has no space after it.

# Sets $matching to those of the lines $@ that match, and $width to that of their longest value with a description.
tw_measure() {
  local value
  local -a values=(${argv%%$tab*})
  matching=("$@") width=0
  compadd -M "${_matcher-} ${loosely[2]-}" -D matching -a values
  for value in ${${matching:#[^$tab]##$tab$tab*}%%$tab*}; do
    (( ${(m)#value} > width && ${(m)#value} < COLUMNS / 2 )) && width=${(m)#value}
  done
}

# Sets $quiet to compadd's options for the heading $2, unless the user has a format for the tag $1.
tw_quiet_heading() { # if headings
  local format text=${2//\%/%%}
  quiet=()
  zstyle -s ":completion:${curcontext}:$1" format format || zstyle -s ":completion:${curcontext}:descriptions" format format && return
  # fzf-tab would print the escape sequences.
  (( ${IN_FZF_TAB:-0} )) || [[ -n ${NO_COLOR-} ]] || text=$'%{\e[2m%}'$text$'%{\e[22m%}'
  quiet=(-X $text)
}

# Sets $expl to compadd's options for the tag $1, described as $2. A heading $3 makes that a group of its own.
tw_open_group() {
  _description $order $1 expl "${${3:-$2}//\%/%%}"
  [[ -z $3 ]] || tw_head_group $1 $3 # if headings
}

tw_head_group() { # if headings
  local name=$1-$(( ++group_count ))
  local -a quiet
  local -i position=$(( $expl[(i)-[JV]] + 1 ))
  [[ $expl[position] == (-default-|$1) ]] && (( ! $expl[(I)-n] )) || return 0
  # _setup applies the user's list-colors to the new group.
  _setup $1 $name
  tw_quiet_heading $1 $2
  expl[position]=$name expl+=($quiet)
}

# Offers the lines in $group under the tag $1.
tw_add_group() {
  local separator unspaced="[^$tab]##${tab}[^$tab]#${tab}n*"
  local -a lines=(${group:#$~unspaced})
  zstyle -s ":completion:${curcontext}:$1" list-separator separator || separator=--
  [[ ${TABWRIGHT_DESCRIPTIONS-} != 0 ]] && zstyle -T ":completion:${curcontext}:$1" verbose || separator=
  tw_add_lines "$expl[@]"
  lines=(${(M)group:#$~unspaced})
  tw_add_lines "$expl[@]" -S ''
}

# Offers $lines with compadd's options $@. As in zsh's own menus, a line with a description has a row, and the others
# follow in columns. $shorts has the short spelling of some flags, by each spelling.
tw_add_lines() {
  local line value text short described="[^$tab]##${tab}[^$tab]*"
  local -a values shown
  if [[ -n $separator ]]; then
    for line in ${(M)lines:#$~described}; do
      value=${line%%$tab*} short=${shorts[$value]-} text=$value
      if [[ $value == "$short" ]]; then
        # As a match with no row, the short spelling keeps zsh from inserting a second dash. A menu would show it.
        [[ $compstate[insert] == *unambiguous ]] && ! zstyle -m ":completion:${curcontext}:default" menu '(yes|true|on|1)*' &&
          compadd "$@" -n -- $value
        continue
      fi
      (( ${(m)#text} < width )) && text=${(mr:width:)text}
      (( $#shorts )) && text+="  ${(r:2:)short}"
      text+="  $separator ${${line#*$tab}%%$tab*}"
      (( ${(m)#text} < COLUMNS )) || text=${(mr:COLUMNS-5:)text}...
      values+=("$value") shown+=("$text")
    done
    (( ! $#values )) || compadd "$@" -l -d shown -a values
    lines=(${lines:#$~described})
  fi
  values=(${lines%%$tab*}) shown=($values)
  (( ! $#values )) || compadd "$@" -d shown -a values
}
