# Offering the names of a row `list <options> <offer>…`, together with what the launcher's own completer offers.
# An offer is a value, a description and a kind. The options: o, that completer adds to the list; f, so do files;
# d, a hint says that a `--` is missing.

tw_offer_names() {
  local unit=$'\037' completer=${_comps[$service]-} list_options=$row[2] kind
  local -a offers=("${(@)row[3,-1]}") tw_offered
  [[ -n $offers[(r)*${unit}tool] ]] && ! tw_read_allowed "$folder" && hint=__HINT__
  [[ $list_options == *d* ]] && hint=__DASHES__
  for kind in script tool package dependency flag; do tw_offer_kind $kind; done
  [[ $list_options == *o* ]] || tw_offer_kind command
  local -i ours=$compstate[nmatches]
  if [[ -n $completer ]] && { [[ $list_options == *o* ]] || ! tw_has_matches }; then tw_run_completer "$completer"; fi
  # A completer that has found something knows the launcher's commands best.
  [[ $list_options == *o* ]] && (( compstate[nmatches] == ours )) && tw_offer_kind command
  tw_has_matches || tw_offer_kind fallback name
  if [[ -z $completer ]] && { [[ $list_options == *f* ]] || ! tw_has_matches }; then _files; fi
  _compskip=all
}

# Offers the names of the kind $1, under the heading $2 or else the kind, and adds them to $tw_offered.
tw_offer_kind() {
  local -a group=(${${(M)offers:#*$unit$1}%$unit*}) described
  (( $#group )) || return
  tw_offered+=(${group%%$unit*})
  [[ ${TABWRIGHT_DESCRIPTIONS-} == 0 ]] && group=(${group%%$unit*})
  # _describe splits an entry at its first unescaped colon.
  described=(${${${${group//\\/\\\\}//:/\\:}%$unit}/$unit/:})
  _describe -t ${2:-$1}s ${2:-$1} described
}

# Runs the completer $1, which must not add the names in $tw_offered again: zsh would list those twice.
tw_run_completer() {
  local -a tw_doubles=(${(b)tw_offered})
  # A plug-in such as fzf-tab may have replaced the builtin with a function, which is then called and restored.
  local tw_compadd=${functions[compadd]-}
  {
    functions[tw_add]=${tw_compadd:-'builtin compadd "$@"'}
    compadd() { tw_add -F tw_doubles "$@" }
    eval "$1"
  } always {
    if [[ -n $tw_compadd ]]; then functions[compadd]=$tw_compadd; else unfunction compadd; fi
  }
}
