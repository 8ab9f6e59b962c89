# Walking the table. Its rows refer to each other by number, and 0 means "ask the program". There are three kinds:
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.

# Follows the earlier words from state to state, then offers what fits $cur. Fails if the program must be asked.
tw_walk() {
  local after_operand after_dashes operand_slot commands_list word entry action joins takes= slot=0
  # $given has each value, after the row of its slot.
  local -a flag_lists given
  tw_enter __START__ || return
  for word in "${(@)args[2,-1]}"; do
    if [[ $takes == v* ]] || { [[ $takes == [aom]* ]] && ! tw_is_flag "$word" }; then
      tw_take_value "$word"
    elif [[ $takes == b && $word == (true|false) ]]; then
      takes=
    elif ! tw_is_flag "$word"; then
      takes=
      tw_find "$word" $commands_list && { tw_enter $action || return; continue }
      given+=("$operand_slot $word") # if variadic
      (( operand_slot )) && [[ ${tw_rows[operand_slot]%%$tab*} == *' -fg'*x* ]] && passed+=("$word") # if command
      tw_enter $after_operand || return
    elif [[ $word == -- ]]; then
      [[ $takes != a* ]] || return # if asks
      takes=
      tw_enter $after_dashes || return
    else
      tw_read_flags || return # if asks
      tw_read_flags || tw_pass_unknown # unless asks
      [[ -n $lead ]] || continue
      tw_take_value "${word#$lead}"
      lead=
      [[ $joins == *g* ]] || takes=
    fi
  done
  tw_offer_here || return
  [[ -z ${TABWRIGHT_DEBUG-} ]] || tw_log # if asks
  return 0
}

tw_is_flag() {
  [[ $1 != -([0-9]#.|)[0-9]## ]] || return # if numbers
  [[ $1 == -?* && $after_dashes != literal ]]
}

# $takes has a letter for each value that the last flag may still take. complete/script/flag-rules.ts explains them.
tw_take_value() {
  given+=("$slot $1") # if variadic
  [[ $takes == m ]] || takes=${takes#?}
}

tw_pass_unknown() { # unless asks
  takes=__UNKNOWN__ slot=0
  [[ $word != (*=*|--no-*) ]] || takes=
}

# The log may hold what was typed, so only its owner may read it.
tw_log() { # if asks
  (umask 077; print -r -- "$(date -u +%FT%TZ) zsh table: ${(q)args[@]} ${(q)cur}" >>| $TABWRIGHT_DEBUG) 2>/dev/null
}

# Offers the flags, or the commands and values, that may stand where the walk ended.
tw_offer_here() {
  word=$cur
  if [[ $takes != v* ]] && { [[ $cur == - && $after_dashes != literal ]] || tw_is_flag "$cur" }; then
    if [[ $cur != *=* ]] && ! tw_is_cluster; then
      # The word could also be a flag's value, a negative number, or a cluster.
      [[ $takes != a* && $cur != -([0-9]|[^-]?*) ]] || return # if asks
      tw_offer $flag_lists
      return 0
    fi
    tw_read_flags || return
    [[ -z $lead ]] && found=("$cur$tab${tab}f") && return
    typed=${cur#$lead}
  fi
  if [[ -n $lead || $takes == [^b]* ]]; then commands_list= passed=(); else slot=$operand_slot; fi
  (( slot )) || return
  local values=${tw_rows[slot]%% *}
  local flag=$lead # if predictor
  tw_read_options "${tw_rows[slot]#* }"
  [[ $letters == *h* ]] && hint+="  ${${entry#*$tab}%%$tab*}"
  if [[ $letters == *c* && $typed == *,* ]]; then # if comma
    chosen=(${(s:,:)${typed%,*}}) lead+=${typed%,*}, typed=${typed##*,} commands_list=
  fi
  [[ $letters == *u* ]] && chosen=(${${(M)given:#$slot *}#* }) # if variadic
  [[ $letters == *p* && $typed != ([.\~]*|*/*) ]] && letters=${letters//[fd]}
  tw_offer $commands_list $values
  # A command that gives way to other words does so to a file too.
  local weak="*$tab,00,${tab}[0-9]##" # if yielding
  [[ -n $typed && $letters == *[fd]* && -n $found[(r)${(b)typed}$weak] ]] && tw_has_file && found=(${found:#$~weak}) # if yielding
  [[ -n $source ]] && tw_offer_source # if run or predictor
  return 0
}

# Reads the fields of the state in row $1 into variables. Fails if $1 is 0.
tw_enter() {
  [[ $1 != same ]] || return 0
  (( $1 )) || return
  set -- ${(s: :)tw_rows[$1]}
  after_operand=$1 after_dashes=$2 operand_slot=$3 commands_list=$4 flag_lists=($argv[5,-1])
}

# Whether $word begins with a short flag that more may follow, as in -ab or -n5.
tw_is_cluster() {
  [[ $word == -[^-]?* ]] && tw_find "$word[1,2]" $flag_lists && [[ ${action##* } == *[cjs]*/* ]]
}

# Follows the flags in $word, and sets the last one's $slot, $joins and $takes. Sets $lead if its value is in the word.
tw_read_flags() {
  local rest=$word name=${word%%=*}
  [[ $takes != a* ]] || return # if asks
  tw_is_cluster && name=$word[1,2]
  while tw_find "$name" $flag_lists; do
    set -- ${(s: :)action}
    [[ $4 != p* || ( $rest == "$word" && -z $takes ) ]] || return # if asks
    used+=($2) slot=$3 joins=${4%/*} takes=${4#*/} rest=${rest#$name}
    tw_enter $1 || return
    [[ -n $rest ]] || return 0
    [[ $joins == *e* && $rest == \=* ]] && lead=${word%$rest}= && return
    [[ $joins == *j* || ( $joins == *s* && $rest == ([^a-zA-Z0-9_]*|<->) ) ]] && lead=${word%$rest} && return
    [[ $joins == *c* ]] || break
    name=-$rest[1] rest=-$rest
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
