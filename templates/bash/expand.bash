# The two expansions that run nothing, for tw_split.
# shellcheck shell=bash disable=SC2034,SC2088,SC2154

# Expands ~ or ~user in $plain, which begins a word: at its start, or at that of an assignment's value.
tw_expand_tilde() {
  local before=${plain%%\~*} after=${plain#*\~} user
  [[ ! $before || ($before == [a-zA-Z_]*= && ${before%=} != *[!a-zA-Z0-9_]*) ]] || return 0
  user=${after%%/*} expands=1
  [[ $user != *[!a-zA-Z0-9_.+-]* && ($after == */* || $char != [\'\"\\\$]) ]] || return 0
  # bash expands the text of an array, which here holds nothing but a name.
  local -a home="(~$user)"
  expanded=$before${home[0]}${after#"$user"}
}

# Takes NAME or {NAME} from the start of $rest, and adds its value. Fails for any other expansion.
tw_expand_variable() {
  local name=${rest#\{} text value noted
  name=${name%%[!a-zA-Z0-9_]*} text=$name
  [[ $rest != \{* ]] || text="{$name}"
  [[ $name == [a-zA-Z_]* && $rest == "$text"* ]] || return
  value=${!name-}
  for noted in "${tw_variables[@]}"; do [[ $noted == "$name="* ]] && value=${noted#*=}; done
  [[ $quote || $cur == [a-zA-Z_]*=* ]] || value=${value//[$' \t\n']/$gap}
  cur=$cur\$$text expanded=$expanded$value rest=${rest:${#text}} expands=1
}

# Notes the variables of the line in $tw_variables, before a local of the same name can hide one.
tw_note_variables() {
  local tw_rest=$COMP_LINE tw_name
  while [[ $tw_rest == *\$* ]]; do
    tw_rest=${tw_rest#*\$} tw_name=${tw_rest#\{} tw_name=${tw_name%%[!a-zA-Z0-9_]*}
    [[ $tw_name != [a-zA-Z_]* ]] || tw_variables+=("$tw_name=${!tw_name-}")
  done
}
