# Offering the names of a row `list <options> <offer>…`, together with what the launcher's own completer offers.
# An offer is a value, a description and a kind. The options: o, that completer adds to the list; f, so do files;
# d, a hint says that a `--` is missing.

tw_offer_names() {
  setopt localoptions extendedglob
  local tab=$'\t' completer=${_comps[$service]-} list_options=$row[2] kind
  local -a offers=("${(@)${(@)row[3,-1]}//$'\037'/$tab}") order=(-J) matching group expl quiet tw_offered tw_quiet
  local -A shorts titles=(script Scripts tool Tools package Packages dependency Dependencies flag Options command Commands)
  local -i width group_count
  [[ -n $offers[(r)*${tab}tool] ]] && ! tw_read_allowed "$folder" && tw_advise __HINT__ ${${(M)offers:#*${tab}tool}%%$tab*}
  [[ $list_options == *d* ]] && hint=__DASHES__
  tw_measure ${offers:#*${tab}fallback}
  # Names of one kind need no heading.
  [[ ${(j: :)${(u)matching##*$tab}} == *' '* ]] || titles=()
  for kind in script tool package dependency flag; do tw_offer_kind $kind; done
  [[ $list_options == *o* ]] || tw_offer_kind command
  local -i ours=$compstate[nmatches]
  if (( $#titles )); then tw_quiet_heading commands $service:t; tw_quiet=($quiet); fi
  if [[ -n $completer ]] && { [[ $list_options == *o* ]] || ! tw_has_matches }; then tw_run_completer "$completer"; fi
  # A completer that has found something knows the launcher's commands best.
  [[ $list_options == *o* ]] && (( compstate[nmatches] == ours )) && tw_offer_kind command
  tw_has_matches || { tw_measure $offers; tw_offer_kind fallback name }
  if (( $#titles )); then tw_quiet_heading files Files; fi
  if [[ -z $completer ]] && { [[ $list_options == *f* ]] || ! tw_has_matches }; then _files $quiet; fi
  _compskip=all
}

# Offers the names of the kind $1, described as $2 or else as the kind, and adds them to $tw_offered.
tw_offer_kind() {
  local tag=${2:-$1}s
  group=(${(M)offers:#*$tab$1})
  (( $#group )) || return
  tw_offered+=(${group%%$tab*})
  tw_open_group $tag ${2:-$1} $titles[$1]
  tw_add_group $tag
}

# Runs the completer $1, which must not add the names in $tw_offered again: zsh would list those twice.
tw_run_completer() {
  local -a tw_doubles=(${(b)tw_offered})
  # A plug-in such as fzf-tab may have replaced the builtin with a function, which is then called and restored.
  local tw_compadd=${functions[compadd]-}
  {
    functions[tw_add]=${tw_compadd:-'builtin compadd "$@"'}
    compadd() {
      # Matches with no group would be listed before the scripts.
      (( ${argv[(I)-(|[12])[JV]*]} )) || set -- -J -default- "$@"
      (( ${argv[(I)-[Xx]]} )) || set -- "$tw_quiet[@]" "$@"
      tw_add -F tw_doubles "$@"
    }
    eval "$1"
  } always {
    if [[ -n $tw_compadd ]]; then functions[compadd]=$tw_compadd; else unfunction compadd; fi
  }
}

source ../menu.zsh
