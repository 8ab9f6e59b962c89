# Splitting the line into words, as bash would. This file does not use the table, and never runs typed text.
# shellcheck shell=bash disable=SC1003,SC2016,SC2034,SC2088,SC2154,SC2206

# Reads the command up to the cursor into $line, and splits it. Fails if the cursor is still on the program's name.
tw_read_line() {
  # bash 3.2 splits "${array[@]:1}" into words only if IFS has a space.
  local IFS=$' \t\n'
  line=${COMP_LINE:0:COMP_POINT}
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then tw_cut_bytes; fi
  if [[ $line == *[!a-zA-Z0-9\ _/.,:=@+-]* ]]; then
    tw_split "$line"
  else
    cur=${line##* } words=(${line%"$cur"}) expanded=$cur quote='' expands='' redirected=''
  fi
  tw_program "$line"
  ((${#words[@]})) || return
  tw_is_program || words[0]=__NAME__ # if asks or cache
}

# Whether the first word may get a request: a name of the program, an alias of that name, or a function that wraps it.
# Any other word may be another program's name, which a user or another completer has put there.
tw_is_program() { # if asks or cache
  local file=${words[0]##*/} names=' __NAMES__ '
  [[ $names == *" ${file%.exe} "* || $line == '__NAME__ '* ]] || __ANYNAME__ || declare -F -- "${words[0]}" >/dev/null
}

# Before bash 4.3, COMP_POINT counts bytes.
tw_cut_bytes() {
  local LC_ALL=C
  line=${COMP_LINE:0:COMP_POINT}
}

# Makes ${words[0]} the program: moves leading NAME=value words to $assignments, and expands an alias.
tw_program() {
  local line=$1 alias='' first word position
  while tw_is_assignment "${words[0]-}"; do
    assignments+=("${words[0]}") words=("${words[@]:1}")
  done
  first=${words[0]-}
  [[ $first && $first != *[!a-zA-Z0-9_.+-]* && $line != \\* && ${BASH_VERSINFO[0]} -ge 4 ]] && alias=${BASH_ALIASES[$first]-}
  [[ $alias ]] || return 0
  tw_split "$alias "
  tw_find_in_alias "${words[@]}" || alias=__NAME__ position=0
  tw_split "$alias${line#*"$first"}"
  for word in "${words[@]:0:position}"; do
    if tw_is_assignment "$word"; then assignments+=("$word"); fi
  done
  words=("${words[@]:position}")
}

tw_is_assignment() {
  [[ $1 == [a-zA-Z_]*=* && ${1%%=*} != *[!a-zA-Z0-9_]* ]]
}

# Splits $1 into $words, as the program would get them, and the unfinished $cur, which only loses its quotes.
# Sets $quote to the quote still open, $redirected if $cur is a redirection's file, and $expands if it has an expansion.
# $expanded is $cur with ~ and plain variables expanded.
tw_split() {
  # Each step copies $rest, so a long line waits in $later, and comes in pieces.
  local rest=${1:0:512} later=${1:512} begun='' plain char gap=$'\037'
  words=() cur='' expanded='' quote='' expands='' redirected=''
  while [[ $rest ]]; do
    case $quote in
      "'") plain=${rest%%\'*} ;;
      '"') plain=${rest%%[\"\\\$\`]*} ;;
      *) plain=${rest%%[$' \t\n'\'\"\\\$\`\<\>\(]*} ;;
    esac
    char=${rest:${#plain}:1} rest=${rest:${#plain}+1} expanded=$expanded$plain
    ((${#rest} > 128)) || rest+=${later:0:512} later=${later:512}
    [[ $begun$cur || $plain != *'~'* ]] || tw_expand_tilde
    cur=$cur$plain begun=$begun$plain
    case $char in
      '') ;;
      \' | \") if [[ $quote ]]; then quote=''; else quote=$char begun=1; fi ;;
      \\)
        char=${rest:0:1} rest=${rest:1}
        [[ $char == $'\n' ]] && continue
        [[ $quote && $char && $char != [\"\\\$\`] ]] && char=\\$char
        cur=$cur$char expanded=$expanded$char begun=1
        ;;
      \$) tw_expand_variable || tw_pass_substitution ;;
      \` | \() tw_pass_substitution ;;
      \< | \>)
        [[ $rest == \(* ]] && continue
        [[ $cur == [0-9\&] ]] && cur='' expanded='' begun=''
        tw_end_word
        redirected=1 rest=${rest#[\&\|]}
        ;;
      *) tw_end_word ;;
    esac
  done
}

# Ends the current word and adds it to $words. $gap marks where an unquoted variable's value splits into words.
tw_end_word() {
  if [[ $redirected ]]; then
    [[ ! $begun$cur ]] || redirected=''
  else
    while [[ $expanded == *$gap* ]]; do
      [[ $expanded == $gap* ]] || words+=("${expanded%%"$gap"*}")
      expanded=${expanded#*"$gap"} begun=''
    done
    [[ ! $begun$expanded ]] || words+=("$expanded")
  fi
  cur='' expanded='' begun='' expands=''
}

# Copies the `...`, $(...) or (...) that $char opens into the word as plain text, without running it.
tw_pass_substitution() {
  local text=$char depth=0
  rest+=$later later=''
  case $char$rest in
    \`*) plain=${rest%%\`*} && text=\`$plain\` rest=${rest:${#plain}+1} ;;
    \(*) depth=1 ;;
    \$\(*) text=\$\( rest=${rest:1} depth=1 ;;
  esac
  while ((depth)) && [[ $rest ]]; do
    plain=${rest%%[\(\)]*} && char=${rest:${#plain}:1} rest=${rest:${#plain}+1}
    text=$text$plain$char
    if [[ $char == \( ]]; then depth=$((depth + 1)); else depth=$((depth - 1)); fi
  done
  cur=$cur$text expanded=$expanded$text begun=1 expands=1
}

source ./expand.bash
source ./alias.bash
