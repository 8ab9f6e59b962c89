# Walking the table. Its rows refer to each other by number, and 0 means "ask the program". There are three kinds:
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.
# A long list is split into pages. A line of kind p points to one: its value is the page's prefix, its action the row.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154,SC2206

# Follows the earlier words from state to state, then offers what fits $cur. Fails if the program must be asked.
tw_walk() {
  local after_operand after_dashes operand_slot commands flag_lists
  local word entry action next id takes='' slot='' used=0
  # For each slot, by its row, the operands that it has had.
  local -a given=()
  tw_enter __START__ || return
  for word in "${words[@]:1}"; do
    if [[ $slot ]]; then
      # This word is the value of the flag before it.
      [[ $word != -?* ]] || return
      slot='' takes=''
      continue
    fi
    # Some parsers take true or false as the value of a switch, so the program must be asked.
    [[ $takes != switch || ($word != true && $word != false) ]] || return
    takes=''
    if [[ $word != -?* || $after_dashes == literal ]]; then
      next=$after_operand
      if tw_find "$word" "$commands"; then
        next=$action
      else
        given[operand_slot]=${given[operand_slot]}$word$'\n'
        [[ ${tw_rows[operand_slot]%%$'\t'*} == *' -fg'*x* ]] && passed+=("$word")
      fi
    elif [[ $word == -- ]]; then
      next=$after_dashes
    else
      [[ $word != -[!-]*=* ]] && { tw_read_flag "${word%%=*}" || tw_read_cluster; } || return
      used=$used$'\n'$id
      if [[ $word == *=* ]]; then
        [[ $takes != switch ]] || return
        takes='' slot=''
      fi
    fi
    [[ $next == same ]] || tw_enter "$next" || return
  done
  tw_offer_here || return
  [[ ! ${TABWRIGHT_DEBUG-} ]] || tw_log
  return 0
}

# The log may hold what was typed, so only its owner may read it.
tw_log() (
  umask 077
  printf '%s bash table: %q\n' "$(date -u +%FT%TZ)" "$line" >>"$TABWRIGHT_DEBUG"
) 2>/dev/null

# Offers the flags, or the commands and values, that may stand where the walk ended.
tw_offer_here() {
  if [[ $cur == -* && $after_dashes != literal ]]; then
    # Ask the program if the word could also be a flag's value or a negative number.
    [[ $takes != value && $cur != -[0-9.=] ]] || return
    if [[ $cur == -[!-]?* ]]; then
      word=$cur && tw_read_cluster && found=("$cur"$'\t\tf')
      return
    fi
    if [[ $cur != *=* ]]; then
      tw_offer "${flag_lists[@]}"
      return 0
    fi
    tw_read_flag "${cur%%=*}" && [[ $next != 0 ]] || return
    lead=${cur%%=*}= typed=${cur#*=}
  fi
  if [[ $slot || $lead ]]; then commands='' passed=(); else slot=$operand_slot; fi
  ((slot)) || return
  local values=${tw_rows[slot]%% *}
  tw_read_options "${tw_rows[slot]#* }"
  [[ $letters != *h* ]] || entry=${entry#*$'\t'} hint+="  ${entry%%$'\t'*}"
  if [[ $letters == *c* && $typed == *,* ]]; then
    chosen=,${typed%,*}, lead=$lead${typed%,*}, typed=${typed##*,} commands=''
    chosen=${chosen//,/$'\n'}
  fi
  [[ $letters == *u* ]] && chosen=$'\n'${given[slot]}
  [[ $letters == *p* && $typed != [.~]* && $typed != */* ]] && letters=${letters//[fd]/}
  tw_offer $commands "$values"
  # A command that gives way to other words does so to a file too.
  [[ $typed && $letters == *[fd]* && ${found[0]} == *$'\t,00,\t'[0-9]* ]] && tw_has_file && found=()
  [[ $source ]] && tw_offer_source
  return 0
}

# Reads the fields of the state in row $1 into variables. Fails if $1 is 0.
tw_enter() {
  (($1)) || return
  set -- ${tw_rows[$1]}
  after_operand=$1 after_dashes=$2 operand_slot=$3 commands=$4 flag_lists=("${@:5}")
}

# Reads the action of the flag $1 into $next, $id, $takes and $slot. Fails if this state has no such flag.
tw_read_flag() {
  tw_find "$1" "${flag_lists[@]}" || return
  set -- $action
  next=$1 id=$2 takes=$3 slot=$4
  [[ $takes != switch ]] || slot=''
}

# Reads a $word such as -ab, in which all flags but the last are switches.
tw_read_cluster() {
  local rest=${word:1}
  while tw_read_flag "+${rest:0:1}"; do
    rest=${rest:1}
    [[ $rest ]] || return 0
    [[ $takes == switch ]] || break
    used=$used$'\n'$id
  done
  return 1
}

# Parses an options line: a slot's row after its list number, or a reply's first line. Field 2 is a heading for zsh.
# The letters: f files, d folders, g paths only if nothing else matches, p paths only once the word looks like one,
# c comma list, u no value twice, k keep the order, m show the hint beside candidates too, x another command's line,
# h the hint ends in the flag's description.
tw_read_options() {
  local IFS=$'\t'
  set -- $1
  hint=$3 source=$4 IFS=' '
  set -- $1
  letters=$1 extensions=("${@:2}")
}

# Looks up the word $1 in the list rows given after it, and sets $entry to its line and $action to its action.
tw_find() {
  local IFS=$'\n' word=$1 row line
  shift
  for row; do
    for line in ${tw_rows[row]}; do
      case $line in
        *$'\t\tp\t\t\t'*) [[ $word == "${line%%$'\t'*}"* ]] && tw_find "$word" "${line##*$'\t'}" && return ;;
        "$word"$'\t'*) [[ $word != *$'\t'* ]] && entry=$line action=${line##*$'\t'} && return ;;
      esac
    done
  done
  return 1
}

# Adds to $found the lines of the given list rows that may be offered for $typed.
# A blocker with a leading zero counts only once something is typed, and while another word matches.
tw_offer() {
  local weak=0
  [[ $typed ]] && tw_offer_lines "$@"
  [[ ${found[0]} ]] || weak=none tw_offer_lines "$@"
}

tw_offer_lines() {
  local IFS=$'\n' row line rest id unless blockers
  for row; do
    for line in ${tw_rows[row]}; do
      case $line in
        *$'\t\tp\t\t\t'*)
          rest=${line%%$'\t'*}
          [[ $typed == "$rest"* || $rest == "$typed"* ]] && tw_offer_lines "${line##*$'\t'}"
          ;;
        "$typed"*)
          rest=${line#*$'\t'*$'\t'?$'\t'} unless=${rest%%$'\t'*} blockers=${rest#*$'\t'}
          # Skip an alias if its main name ($unless) matches too, and a flag if one of its $blockers has been used.
          [[ $unless && $unless == "$typed"* ]] && continue
          for id in $used; do [[ $blockers == *",$id,"* || $blockers == *",$weak$id,"* ]] && continue 2; done
          [[ $chosen && $chosen == *$'\n'"${line%%$'\t'*}"$'\n'* ]] || found+=("$line")
          ;;
      esac
    done
  done
}
