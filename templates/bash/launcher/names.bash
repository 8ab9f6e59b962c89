# Offering the names of a row `list <options> <offer>…`, together with what the launcher's rival completer offers.
# An offer is a value, a description and a kind. The options: o, the rival completer adds to the list; f, so do files;
# d, a hint says that a `--` is missing.
# shellcheck shell=bash disable=SC2034,SC2154

# Sets $names and $fallbacks to the offers that begin with $cur, with tabs between their parts.
tw_match_names() {
  local offer unquoted
  list_options=${row[1]}
  tw_unquote "$cur" || return
  [[ $list_options != *d* ]] || hint=__DASHES__
  for offer in "${row[@]:2}"; do
    case $offer in
      "$unquoted"*$'\037'fallback) fallbacks+=("${offer//$'\037'/$'\t'}") ;;
      "$unquoted"*) names+=("${offer//$'\037'/$'\t'}") ;;
    esac
  done
  if [[ ${names[*]} == *$'\t'tool* ]] && ! tw_read_allowed "$folder"; then tw_advise __HINT__ "${names[@]%%$'\t'*}"; fi
  [[ $list_options == *f* && ${names[0]} ]] || return 0
  for offer in "$unquoted"*; do
    [[ ! -d $offer ]] || offer+=/
    [[ ! -e $offer || $offer == *[[:cntrl:]]* ]] || names+=("$offer"$'\t\tfile')
  done
}

# Fills COMPREPLY. $2 is the end of $cur, which readline will replace.
tw_offer_names() {
  local wants_files='' wants_space=1 has_rival='' found=() offer
  if [[ $list_options == *o* || ! ${names[0]-} ]]; then
    if tw_delegate "$@"; then has_rival=1; else wants_files=1; fi
  fi
  # A rival completer that has found something knows the launcher's commands best.
  for offer in ${names[@]+"${names[@]}"}; do
    [[ $has_rival && ${COMPREPLY[0]-} && $offer == *$'\t'command ]] || found+=("$offer")
  done
  [[ ${names[0]-}${COMPREPLY[0]-} ]] || found=(${fallbacks[@]+"${fallbacks[@]}"})
  if [[ ${found[0]-} ]]; then tw_add_found "${2-}"; fi
  if [[ $wants_files ]]; then tw_default_files "${2-}"; fi
  if [[ $wants_space ]]; then tw_default_space; fi
}

# Puts the offers in $found before the rival completer's candidates, and drops the candidates that are doubles.
tw_add_found() {
  local unquoted kept others=() values=$'\n' offer text is_listing=''
  tw_unquote "${cur%"$1"}" || :
  kept=$unquoted
  for offer in "${found[@]}"; do text=${offer%%$'\t'*} values+=$text$'\n'${text#"$kept"}$'\n'; done
  for text in ${COMPREPLY[@]+"${COMPREPLY[@]}"}; do
    [[ $values == *$'\n'"${text%% *}"$'\n'* ]] || others+=("$text")
  done
  COMPREPLY=()
  # COMP_TYPE 63 is a listing, which inserts nothing. With 33, readline also inserts the common prefix.
  [[ ${COMP_TYPE-} != 63 ]] || ((${#found[@]} + ${#others[@]} == 1)) || is_listing=1
  for offer in "${found[@]}"; do
    text=${offer%%$'\t'*} text=${text#"$kept"}
    [[ $text != *[!a-zA-Z0-9_/.,:=@+-]* || $is_listing ]] || printf -v text %q "$text"
    COMPREPLY+=("$text")
  done
  wants_space=1
  if ((${#found[@]} + ${#others[@]} > 1)); then
    [[ ! $is_listing && (${COMP_TYPE-} != 33 || ${others[0]-}) ]] || tw_describe
    # readline would sort names of several kinds into each other.
    [[ ! ${others[0]-} && ${found[0]##*$'\t'} == "${offer##*$'\t'}" ]] || compopt -o nosort 2>/dev/null || :
  elif [[ ${found[0]} == */$'\t\t'file ]]; then
    compopt -o nospace 2>/dev/null || :
  else
    compopt +o nospace 2>/dev/null || :
  fi
  # With this option, which the rival completer may have set, readline would cut a description at its last slash.
  compopt +o filenames 2>/dev/null || :
  COMPREPLY+=(${others[@]+"${others[@]}"})
}
