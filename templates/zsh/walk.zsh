# Walking the table. Its rows refer to each other by number, and 0 means "ask the program". There are three kinds:
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.

# Follows the earlier words from state to state, then offers what fits $cur. Fails if the program must be asked.
tw_walk() {
  local after_operand after_dashes operand_slot commands_list word entry action next id takes= slot=
  # $given has each operand, after the row of its slot.
  local -a flag_lists given
  tw_enter __START__ || return
  for word in "${(@)args[2,-1]}"; do
    if [[ -n $slot ]]; then
      # This word is the value of the flag before it.
      [[ $word != -?* ]] || return
      slot= takes=
      continue
    fi
    # Some parsers take true or false as the value of a switch, so the program must be asked.
    [[ $takes != switch || $word != (true|false) ]] || return
    takes=
    if [[ $word != -?* || $after_dashes == literal ]]; then
      next=$after_operand
      if tw_find "$word" $commands_list; then
        next=$action
      elif (( operand_slot )); then
        given+=("$operand_slot $word")
        [[ ${tw_rows[operand_slot]%%$tab*} == *' -fg'*x* ]] && passed+=("$word")
      fi
    elif [[ $word == -- ]]; then
      next=$after_dashes
    else
      [[ $word != -[^-]*=* ]] && { tw_read_flag "${word%%=*}" || tw_read_cluster } || return
      used+=($id)
      if [[ $word == *=* ]]; then
        [[ $takes != switch ]] || return
        takes= slot=
      fi
    fi
    [[ $next == same ]] || tw_enter $next || return
  done
  tw_offer_here || return
  [[ -z ${TABWRIGHT_DEBUG-} ]] || tw_log
  return 0
}

# The log may hold what was typed, so only its owner may read it.
tw_log() {
  (umask 077; print -r -- "$(date -u +%FT%TZ) zsh table: ${(q)args[@]} ${(q)cur}" >>| $TABWRIGHT_DEBUG) 2>/dev/null
}

# Offers the flags, or the commands and values, that may stand where the walk ended.
tw_offer_here() {
  if [[ $cur == -* && $after_dashes != literal ]]; then
    # Ask the program if the word could also be a flag's value or a negative number.
    [[ $takes != value && $cur != -[0-9.=] ]] || return
    if [[ $cur == -[^-]?* ]]; then
      word=$cur && tw_read_cluster && found=("$cur$tab${tab}f")
      return
    fi
    if [[ $cur != *=* ]]; then
      tw_offer $flag_lists
      return 0
    fi
    tw_read_flag "${cur%%=*}" && [[ $next != 0 ]] || return
    lead=${cur%%=*}= typed=${cur#*=}
  fi
  if [[ -n $slot$lead ]]; then commands_list= passed=(); else slot=$operand_slot; fi
  (( slot )) || return
  local values=${tw_rows[slot]%% *}
  tw_read_options "${tw_rows[slot]#* }"
  [[ $letters == *h* ]] && hint+="  ${${entry#*$tab}%%$tab*}"
  if [[ $letters == *c* && $typed == *,* ]]; then
    chosen=(${(s:,:)${typed%,*}}) lead+=${typed%,*}, typed=${typed##*,} commands_list=
  fi
  [[ $letters == *u* ]] && chosen=(${${(M)given:#$slot *}#* })
  [[ $letters == *p* && $typed != ([.\~]*|*/*) ]] && letters=${letters//[fd]}
  tw_offer $commands_list $values
  # A command that gives way to other words does so to a file too.
  local weak="*$tab,00,${tab}[0-9]##"
  [[ -n $typed && $letters == *[fd]* && -n $found[(r)${(b)typed}$weak] ]] && tw_has_file && found=(${found:#$~weak})
  [[ -n $source ]] && tw_offer_source
  return 0
}

# Reads the fields of the state in row $1 into variables. Fails if $1 is 0.
tw_enter() {
  (( $1 )) || return
  set -- ${(s: :)tw_rows[$1]}
  after_operand=$1 after_dashes=$2 operand_slot=$3 commands_list=$4 flag_lists=($argv[5,-1])
}

# Reads the action of the flag $1 into $next, $id, $takes and $slot. Fails if this state has no such flag.
tw_read_flag() {
  tw_find "$1" $flag_lists || return
  set -- ${(s: :)action}
  next=$1 id=$2 takes=$3 slot=$4
  [[ $takes != switch ]] || slot=
}

# Reads a $word such as -ab, in which all flags but the last are switches.
tw_read_cluster() {
  local rest=$word[2,-1]
  while tw_read_flag "+$rest[1]"; do
    rest=$rest[2,-1]
    [[ -n $rest ]] || return 0
    [[ $takes == switch ]] || break
    used+=($id)
  done
  return 1
}

# Parses an options line: a slot's row after its list number, or a reply's first line.
# The letters: f files, d folders, g paths only if nothing else matches, p paths only once the word looks like one,
# c comma list, u no value twice, k keep the order, m show the hint beside candidates too, x another command's line,
# h the hint ends in the flag's description.
tw_read_options() {
  set -- ${(ps:\t:)1}
  letters=${1%% *} extensions=${${1#$letters}# } heading=$2 hint=$3 source=$4
}

# Looks up the word $1 in the list rows given after it, and sets $entry to its line and $action to its action.
tw_find() {
  local word=$1 row
  local -a lines
  [[ $word != *$'\t'* ]] || return
  for row in $argv[2,-1]; do
    lines=(${(f)tw_rows[row]})
    row=${lines[(r)${(b)word}$tab*]}
    [[ -n $row ]] && entry=$row action=${row##*$tab} && return
  done
  return 1
}

# Adds the lines of the given list rows to $found.
tw_offer() {
  local row
  for row; do found+=(${(f)tw_rows[row]}); done
}
