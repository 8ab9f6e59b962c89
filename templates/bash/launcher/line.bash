# shellcheck shell=bash disable=SC2034,SC2154

# Splits the text before the cursor into leading $assignments, $words and the unfinished $cur, all still as typed.
# On a long line, all that follows the first words stays in $cur.
tw_split_line() {
  local rest=${COMP_LINE:0:COMP_POINT} word
  local quoted=$'^([^ \t\\\'"]|\\\\.|\'[^\']*\'|"([^"\\]|\\\\.)*")+[ \t]'
  assignments='' words=()
  while ((${#words[@]} < __MAXWORDS__)) && rest=${rest#"${rest%%[!$' \t']*}"} && word=${rest%%[$' \t']*} && [[ $word != "$rest" ]]; do
    if [[ $word == *[\\\'\"]* ]]; then
      [[ $rest =~ $quoted ]] || break
      word=${BASH_REMATCH[0]%?}
    fi
    rest=${rest:${#word}}
    if [[ ! ${words[0]} && $word == [a-zA-Z_]*=* ]]; then assignments+="$word "; else words+=("$word"); fi
  done
  cur=$rest
}

# Sets $unquoted to the typed word $1 without its quotes. Fails if one is still open.
tw_unquote() {
  unquoted=$1
  [[ $1 == *[\\\'\"]* ]] || return 0
  local words cur expanded quote expands redirected
  tw_split "$1"
  unquoted=${redirected:+>}$cur
  [[ ! $quote ]]
}
