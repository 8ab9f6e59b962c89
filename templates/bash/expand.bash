# Tilde and variable expansion for tw_split. Only these two are done, because neither runs a command.
# shellcheck shell=bash disable=SC2034,SC2088,SC2154

# Expands ~ or ~user in $plain, the first text of a word. The tilde must begin the word or an assignment's value.
tw_expand_tilde() {
  local before=${plain%%\~*} after=${plain#*\~} user
  [[ ! $before || ($before == [a-zA-Z_]*= && ${before%=} != *[!a-zA-Z0-9_]*) ]] || return 0
  user=${after%%/*} expands=1
  [[ $user != *[!a-zA-Z0-9_.+-]* && ($after == */* || $char != [\'\"\\\$]) ]] || return 0
  # bash expands a quoted array initializer. That is safe here: $user was checked to hold only a user name.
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

# Saves the values of the variables used on the line in $tw_variables, before our locals can shadow them.
tw_note_variables() {
  local tw_rest=$COMP_LINE tw_name
  while [[ $tw_rest == *\$* ]]; do
    tw_rest=${tw_rest#*\$} tw_name=${tw_rest#\{} tw_name=${tw_name%%[!a-zA-Z0-9_]*}
    [[ $tw_name != [a-zA-Z_]* ]] || tw_variables+=("$tw_name=${!tw_name-}")
  done
}
