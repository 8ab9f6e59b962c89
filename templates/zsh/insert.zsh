# Handing the lines in $found to zsh, which matches, lists and inserts them.

# Succeeds if anything matched.
tw_present() {
  local tag title has_headings= to_kind="[^$tab]##${tab}[^$tab]#$tab"
  local -a of_tag group matching order expl loosely
  local -A shorts kinds=(commands c options f choices '[wn]')
  local -i width group_count
  local -i before=$compstate[nmatches]
  case $lead in
    '') ;;
    *,) compset -P '*,' ;; # if comma
    *[[:alnum:]]) compset -p $#lead ;;
    # The typed word may have backslashes that $lead has not, so count the final sign, and not the characters.
    *) compset -P $(( $#lead - ${#${lead//$lead[-1]}} )) "*${(b)lead[-1]}" ;;
  esac
  # Let --d-r match --dry-run, as in zsh's own completions, unless some flag begins with exactly the typed text.
  [[ $typed == -*[^-]-* && -z $found[(r)${(b)typed}*] ]] && loosely=(-M 'r:|[_-]=* r:|=*')
  # Among flags, a word with no space after it is a flag too, such as --env. with its dot.
  [[ -n $found[(r)${~to_kind}f*] ]] && kinds=(commands c options '[fn]' choices w)
  tw_narrow
  tw_measure $found
  [[ -n $matching[(r)$~to_kind?[^$tab]*] ]] && has_headings=1 # if headings
  [[ $typed == - ]] && zstyle -T ":completion:${curcontext}:options" list-grouped && tw_pair_spellings
  # The tag is "choices", because zsh would try a tag named "values" on its own, before the commands.
  _tags commands options choices
  while _tags; do
    for tag in commands options choices; do
      of_tag=(${(M)found:#$~to_kind$~kinds[$tag]*})
      (( $#of_tag )) || continue
      order=(-J) title=$tag[1,-2]
      [[ $tag == choices ]] && title=${heading:-value}
      [[ $tag != options && $letters == *k* ]] && order=(-V) # if order
      _requested $tag && tw_add_groups
    done
    (( compstate[nmatches] > before )) && break
  done
  [[ $letters == *x* && $PREFIX != */* ]] && _path_commands # if command
  if [[ $letters == *[fd]* ]] && { [[ $letters != *g* ]] || (( compstate[nmatches] == before )) }; then
    tw_files
  fi
  if [[ $letters == *m* ]] || (( compstate[nmatches] == before )); then tw_hint "$hint"; fi
  (( compstate[nmatches] > before ))
}

# Offers the lines in $of_tag: each group under its heading, and then the rest under $title.
tw_add_groups() {
  local name
  local -a names
  [[ -z $has_headings ]] || names=(${(u)${of_tag/(#b)$~to_kind?([^$tab]#)*/$match[1]}}) # if headings
  for name in $names ''; do
    if (( $#names )); then group=(${(M)of_tag:#$~to_kind?$name(|$tab*)}); else group=($of_tag); fi
    (( $#group )) || continue
    tw_open_group $tag $title ${name:-${has_headings:+$title}}
    [[ $tag == options ]] && expl+=($loosely)
    tw_add_group $tag
  done
}

# Sets $shorts. Two described flags in a row are spellings of one if the rest of their lines is the same.
tw_pair_spellings() {
  local line previous
  # The letters that end a table's line differ between spellings.
  for line in ${found% [a-z]#/[a-z]#}; do
    if [[ ${previous#*$tab} == "${line#*$tab}" && ${line#*$tab} != $tab* ]]; then
      set -- ${previous%%$tab*} ${line%%$tab*}
      [[ $1 == --* ]] && set -- $2 $1
      [[ $1 == -? && $2 == --* ]] && shorts+=($1 $1 $2 $1)
    fi
    previous=$line
  done
}

# Takes out of $found what must not be offered. zsh does the matching, by the user's rules.
tw_narrow() {
  local word
  if (( $#found > 40 )); then
    # Patterns are slow, so a long list is first cut down to what matches.
    zstyle -s ":completion:${curcontext}:" matcher word
    group=("${(@)found%%$tab*}")
    compadd -M "${_matcher-} $word $loosely[2]" -D found -a group
  fi
  # An alias or hidden word has an "unless" field. Keep it only if it begins with $typed and that field does not.
  local to_unless="[^$tab]##${tab}[^$tab]#${tab}[^$tab]##$tab"
  found=(${found:#${~to_unless}[^$tab]*~($typed*~$~to_unless$typed*)})
  # Drop a flag that a used flag rules out, and a value that is on the line already.
  (( $#used )) && found=(${found:#*,(${(j:|:)~used}),[0-9,]#${tab}[^$tab]#})
  for word in $chosen; do found=(${found:#$word$tab*}); done # if comma or variadic
  if [[ -n $typed ]]; then # if repeats or yielding
    # A blocker with a leading zero counts only while another word matches. The flag 0 always counts as used.
    group=(${found:#*,0(${(j:|:)~used}|0),${tab}[^$tab]#})
    [[ -z $group[(r)${(b)typed}*] && -n $found[(r)${(b)typed}*] ]] && group=(${(M)found:#$typed*})
    found=($group)
  fi
}
