# Walking the table. Its rows refer to each other by number, and 0 means "ask the program". There are three kinds:
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.
# A long list is split into pages. A line of kind p points to one: its value is the page's prefix, its action the row.
# shellcheck shell=bash disable=SC2034,SC2086,SC2154,SC2206

# Follows the earlier words from state to state, then offers what fits $cur. Fails if the program must be asked.
tw_walk() {
  local after_operand after_dashes operand_slot commands flag_lists
  local word entry action joins takes='' slot=0 used=0
  # For each slot, by its row, the values that it has had.
  local -a given=() # if variadic
  tw_enter __START__ || return
  for word in "${words[@]:1}"; do
    if [[ $takes == v* ]] || { [[ $takes == [aom]* ]] && ! tw_is_flag "$word"; }; then
      tw_take_value "$word"
    elif [[ $takes == b && ($word == true || $word == false) ]]; then
      takes=''
    elif ! tw_is_flag "$word"; then
      takes=''
      tw_find "$word" "$commands" && { tw_enter "$action" || return; continue; }
      given[operand_slot]+=$word$'\n' # if variadic
      [[ ${tw_rows[operand_slot]%%$'\t'*} == *' -fg'*x* ]] && passed+=("$word") # if command
      tw_enter "$after_operand" || return
    elif [[ $word == -- ]]; then
      [[ $takes != a* ]] || return # if asks
      takes=''
      tw_enter "$after_dashes" || return
    else
      tw_read_flags || return # if asks
      tw_read_flags || tw_pass_unknown # unless asks
      [[ $lead ]] || continue
      tw_take_value "${word:${#lead}}"
      lead=''
      [[ $joins == *g* ]] || takes=''
    fi
  done
  tw_offer_here || return
  [[ ! ${TABWRIGHT_DEBUG-} ]] || tw_log # if asks
  return 0
}

tw_is_flag() {
  [[ $1 != -[0-9.]* || ! $1 =~ ^-[0-9]*\.?[0-9]+$ ]] || return # if numbers
  [[ $1 == -?* && $after_dashes != literal ]]
}

# $takes has a letter for each value that the last flag may still take. complete/script/flag-rules.ts explains them.
tw_take_value() {
  given[slot]+=$1$'\n' # if variadic
  [[ $takes == m ]] || takes=${takes:1}
}

tw_pass_unknown() { # unless asks
  takes=__UNKNOWN__ slot=0
  [[ $word != *=* && $word != --no-* ]] || takes=''
}

# The log may hold what was typed, so only its owner may read it.
tw_log() ( # if asks
  umask 077
  printf '%s bash table: %q\n' "$(date -u +%FT%TZ)" "$line" >>"$TABWRIGHT_DEBUG"
) 2>/dev/null

# Offers the flags, or the commands and values, that may stand where the walk ended.
tw_offer_here() {
  word=$cur
  if [[ $takes != v* ]] && { [[ $cur == - && $after_dashes != literal ]] || tw_is_flag "$cur"; }; then
    if [[ $cur != *=* ]] && ! tw_is_cluster; then
      # The word could also be a flag's value, a negative number, or a cluster.
      [[ $takes != a* && $cur != -[0-9] && $cur != -[!-]?* ]] || return # if asks
      tw_offer "${flag_lists[@]}"
      return 0
    fi
    tw_read_flags || return
    [[ ! $lead ]] && found=("$cur"$'\t\tf') && return
    typed=${cur:${#lead}}
  fi
  if [[ $lead || $takes == [!b]* ]]; then commands='' passed=(); else slot=$operand_slot; fi
  ((slot)) || return
  local values=${tw_rows[slot]%% *}
  local flag=$lead # if predictor
  tw_read_options "${tw_rows[slot]#* }"
  [[ $letters != *h* ]] || entry=${entry#*$'\t'} hint+="  ${entry%%$'\t'*}"
  if [[ $letters == *c* && $typed == *,* ]]; then # if comma
    chosen=,${typed%,*}, lead=$lead${typed%,*}, typed=${typed##*,} commands=''
    chosen=${chosen//,/$'\n'}
  fi
  [[ $letters == *u* ]] && chosen=$'\n'${given[slot]} # if variadic
  [[ $letters == *p* && $typed != [.~]* && $typed != */* ]] && letters=${letters//[fd]/}
  tw_offer $commands "$values"
  # A command that gives way to other words does so to a file too.
  [[ $typed && $letters == *[fd]* && ${found[0]} == *$'\t,00,\t'[0-9]* ]] && tw_has_file && found=() # if yielding
  [[ $source ]] && tw_offer_source # if run or predictor
  return 0
}

# Reads the fields of the state in row $1 into variables. Fails if $1 is 0.
tw_enter() {
  [[ $1 != same ]] || return 0
  (($1)) || return
  set -- ${tw_rows[$1]}
  after_operand=$1 after_dashes=$2 operand_slot=$3 commands=$4 flag_lists=("${@:5}")
}

# Whether $word begins with a short flag that more may follow, as in -ab or -n5.
tw_is_cluster() {
  [[ $word == -[!-]?* ]] && tw_find "${word:0:2}" "${flag_lists[@]}" && [[ ${action##* } == *[cjs]*/* ]]
}

# Follows the flags in $word, and sets the last one's $slot, $joins and $takes. Sets $lead if its value is in the word.
tw_read_flags() {
  local rest=$word name=${word%%=*}
  [[ $takes != a* ]] || return # if asks
  tw_is_cluster && name=${word:0:2}
  while tw_find "$name" "${flag_lists[@]}"; do
    set -- $action
    [[ $4 != p* || ($rest == "$word" && ! $takes) ]] || return # if asks
    used+=$'\n'$2 slot=$3 joins=${4%/*} takes=${4#*/} rest=${rest:${#name}}
    tw_enter "$1" || return
    [[ $rest ]] || return 0
    [[ $joins == *e* && $rest == =* ]] && lead=${word%"${rest:1}"} && return
    [[ $joins == *j* || ($joins == *s* && ($rest == [!a-zA-Z0-9_]* || $rest != *[!0-9]*)) ]] && lead=${word%"$rest"} && return
    [[ $joins == *c* ]] || break
    name=-${rest:0:1} rest=-$rest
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
        *$'\t\tp\t\t\t'*) [[ $word == "${line%%$'\t'*}"* ]] && tw_find "$word" "${line##*$'\t'}" && return ;; # if pages
        "$word"$'\t'*) [[ $word != *$'\t'* ]] && entry=$line action=${line##*$'\t'} && return ;;
      esac
    done
  done
  return 1
}

# Adds to $found the lines of the given list rows that may be offered for $typed.
# A blocker with a leading zero counts only once something is typed, and while another word matches.
tw_offer() {
  local weak=0 # if repeats or yielding
  [[ $typed ]] && tw_offer_lines "$@" # if repeats or yielding
  [[ ${found[0]} ]] || weak=none tw_offer_lines "$@"
}

tw_offer_lines() {
  local IFS=$'\n' row line rest id unless blockers
  for row; do
    for line in ${tw_rows[row]}; do
      case $line in
        *$'\t\tp\t\t\t'*) [[ $typed == "${line%%$'\t'*}"* || ${line%%$'\t'*} == "$typed"* ]] && tw_offer_lines "${line##*$'\t'}" ;; # if pages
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
