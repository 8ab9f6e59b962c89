# Walking the table. It has numbered rows of three sorts, and in place of a number 0 means "ask the program":
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.
# A long list is cut into pages: a line of kind p has the prefix of a page's words as value, and its row as action.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154,SC2206

# Follows the earlier words from state to state, then offers what fits $cur. Fails where only the program can know.
tw_walk() {
  local after_operand after_dashes operand_slot commands flag_lists
  local word action next id takes='' slot='' used=''
  tw_enter __START__ || return
  for word in "${words[@]:1}"; do
    if [[ $slot ]]; then
      # This word is the value of the flag before it.
      [[ $word != -?* ]] || return
      slot='' takes=''
      continue
    fi
    # Some parsers let a switch take true or false.
    [[ $takes != switch || ($word != true && $word != false) ]] || return
    takes=''
    if [[ $word != -?* || $after_dashes == literal ]]; then
      next=$after_operand
      tw_find "$word" "$commands" && next=$action
    elif [[ $word == -- ]]; then
      next=$after_dashes
    else
      [[ $word != -[!-]*=* ]] && tw_read_flag "${word%%=*}" || return
      used=$used$'\n'$id
      if [[ $word == *=* ]]; then
        [[ $takes != switch ]] || return
        takes='' slot=''
      fi
    fi
    [[ $next == same ]] || tw_enter "$next" || return
  done
  tw_offer_here
}

# Offers the flags, or the commands and values, that may stand where the walk ended.
tw_offer_here() {
  if [[ $cur == -* && $after_dashes != literal ]]; then
    # It could also be a value, a cluster or a negative number.
    [[ $takes != value && $cur != -[!-]?* && $cur != -[0-9.=] ]] || return
    if [[ $cur != *=* ]]; then
      tw_offer "${flag_lists[@]}"
      return 0
    fi
    tw_read_flag "${cur%%=*}" && [[ $next != 0 ]] || return
    lead=${cur%%=*}= typed=${cur#*=}
  fi
  if [[ $slot || $lead ]]; then commands=''; else slot=$operand_slot; fi
  ((slot)) || return
  local values=${tw_rows[slot]%% *}
  tw_read_options "${tw_rows[slot]#* }"
  if [[ $letters == *c* && $typed == *,* ]]; then
    chosen=,${typed%,*}, lead=$lead${typed%,*}, typed=${typed##*,} commands=''
  fi
  [[ $letters == *p* && $typed != [.~]* && $typed != */* ]] && letters=${letters//[fd]/}
  tw_offer $commands "$values"
  [[ $source ]] && tw_offer_source
  return 0
}

# Names the fields of the state $1.
tw_enter() {
  (($1)) || return
  set -- ${tw_rows[$1]}
  after_operand=$1 after_dashes=$2 operand_slot=$3 commands=$4 flag_lists=("${@:5}")
}

# Names the fields of the action of the flag $1. Fails if there is no such flag here.
tw_read_flag() {
  tw_find "$1" "${flag_lists[@]}" || return
  set -- $action
  next=$1 id=$2 takes=$3 slot=$4
  [[ $takes != switch ]] || slot=''
}

# Names the fields of a slot, after its list, or of a reply's first line. The second is a heading, which only zsh shows.
# The letters: f files, d folders, g those only if nothing else matches, p only once the word looks like a path,
# c comma list, k keep the order, m show the hint beside candidates too.
tw_read_options() {
  local IFS=$'\t'
  set -- $1
  hint=$3 source=$4 IFS=' '
  set -- $1
  letters=$1 extensions=("${@:2}")
}

# Sets $action to that of the word $1 in the list rows that follow.
tw_find() {
  local IFS=$'\n' word=$1 row line
  shift
  for row; do
    for line in ${tw_rows[row]}; do
      case $line in
        *$'\t\tp\t\t\t'*) [[ $word == "${line%%$'\t'*}"* ]] && tw_find "$word" "${line##*$'\t'}" && return ;;
        "$word"$'\t'*) [[ $word != *$'\t'* ]] && action=${line##*$'\t'} && return ;;
      esac
    done
  done
  return 1
}

# Adds to $found the lines of the given list rows that may be offered for $typed.
tw_offer() {
  local IFS=$'\n' row line rest id unless blockers
  for row; do
    for line in ${tw_rows[row]}; do
      case $line in
        *$'\t\tp\t\t\t'*)
          rest=${line%%$'\t'*}
          [[ $typed == "$rest"* || $rest == "$typed"* ]] && tw_offer "${line##*$'\t'}"
          ;;
        "$typed"*)
          rest=${line#*$'\t'*$'\t'?$'\t'} unless=${rest%%$'\t'*} blockers=${rest#*$'\t'}
          # An alias gives way to its name, and a flag to those that rule it out.
          [[ $unless && $unless == "$typed"* ]] && continue
          for id in $used; do [[ $blockers == *",$id,"* ]] && continue 2; done
          [[ $chosen && $chosen == *",${line%%$'\t'*},"* ]] || found+=("$line")
          ;;
      esac
    done
  done
}
