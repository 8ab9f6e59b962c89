# Handing the lines in $found to zsh, which matches, lists and inserts them.

# Succeeds if anything matched.
tw_present() {
  local kind title unspaced=choices
  local -a of_kind group order expl loosely
  local -i before=$compstate[nmatches]
  case $lead in
    '') ;;
    *,) compset -P '*,' ;;
    *[[:alnum:]]) compset -p $#lead ;;
    # The typed word may have backslashes that $lead has not, so count the final sign, and not the characters.
    *) compset -P $(( $#lead - ${#${lead//$lead[-1]}} )) "*${(b)lead[-1]}" ;;
  esac
  # Let --d-r match --dry-run, as in zsh's own completions, unless some flag begins with exactly the typed text.
  [[ $typed == -*[^-]-* && -z $found[(r)${(b)typed}*] ]] && loosely=(-M 'r:|[_-]=* r:|=*')
  # Among flags, a word with no space after it is a flag too, such as --env. with its dot.
  [[ -n $found[(r)[^$tab]##${tab}[^$tab]#${tab}f*] ]] && unspaced=options
  tw_narrow
  # The tag is "choices", because zsh would try a tag named "values" on its own, before the commands.
  _tags commands options choices
  while _tags; do
    for kind in c:commands f:options w:choices n:$unspaced; do
      of_kind=(${(M)found:#[^$tab]##${tab}[^$tab]#$tab$kind[1]*})
      (( $#of_kind )) || continue
      order=(-J) title=$kind[3,-2]
      if [[ $kind == *choices ]]; then
        title=${heading:-value}
        [[ $letters == *k* ]] && order=(-V)
      fi
      _requested $kind[3,-1] && tw_add_groups
    done
    (( compstate[nmatches] > before )) && break
  done
  [[ $letters == *x* && $PREFIX != */* ]] && _path_commands
  if [[ $letters == *[fd]* ]] && { [[ $letters != *g* ]] || (( compstate[nmatches] == before )) }; then
    tw_files
  fi
  if [[ $letters == *m* ]] || (( compstate[nmatches] == before )); then tw_hint "$hint"; fi
  (( compstate[nmatches] > before ))
}

# Offers the lines in $of_kind: each group under its heading, and then the rest under $title.
tw_add_groups() {
  local to_heading="[^$tab]##${tab}[^$tab]#$tab?" name tag
  for name in ${(u)${of_kind/(#b)${~to_heading}([^$tab]#)*/$match[1]}} ''; do
    group=(${(M)of_kind:#${~to_heading}$name(|$tab*)})
    (( $#group )) || continue
    # zsh keeps matches apart by their tag, so each group gets a tag of its own.
    tag=$kind[3,-1]${name:+-${name//[^[:alnum:]]/-}} name=${${name:-$title}//\%/%%}
    _description $order $tag expl $name
    [[ $kind == f* ]] && expl+=($loosely)
    if [[ $kind == n* ]]; then tw_add $tag $name -S ''; else tw_add $tag $name; fi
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
  for word in $chosen; do found=(${found:#$word$tab*}); done
  if [[ -n $typed ]]; then
    # A blocker with a leading zero counts only while another word matches. The flag 0 always counts as used.
    group=(${found:#*,0(${(j:|:)~used}|0),${tab}[^$tab]#})
    [[ -z $group[(r)${(b)typed}*] && -n $found[(r)${(b)typed}*] ]] && group=(${(M)found:#$typed*})
    found=($group)
  fi
}

# Offers the lines in $group under the tag $1 and the heading $2, with compadd's options $3 and on.
tw_add() {
  local tag=$1 title=$2 separator
  local -a values shown
  shift 2
  values=("${(@)group%%$tab*}")
  if [[ -z ${group[(r)[^$tab]##${tab}[^$tab]*]} || ${TABWRIGHT_DESCRIPTIONS-} == 0 ]] ||
    ! zstyle -T ":completion:${curcontext}:${tag%%-*}" verbose; then
    shown=("$values[@]")
    compadd "$expl[@]" "$@" -d shown -a values
    return
  fi
  shown=("${(@)${(@)${(@)group//\\/\\\\}//:/\\:}/(#b)([^$tab]##)$tab([^$tab]#)*/$match[1]${match[2]:+:}$match[2]}")
  if [[ $tag == options* && $typed == -* ]]; then
    # _describe puts the spellings of one flag on one line, but offers none before a dash is typed.
    _describe -t $tag $title shown $loosely "$@"
    return
  fi
  zstyle -s ":completion:${curcontext}:$tag" list-separator separator || separator=--
  shown=("${(@)shown/(#b)(#s)(([^:\\]|\\?)##):(*)/$match[1]:${${match[3]//\\:/:}//\\\\/\\}}")
  zformat -a shown " $separator " "$shown[@]"
  compadd "$expl[@]" "$@" -l -d shown -a values
}
