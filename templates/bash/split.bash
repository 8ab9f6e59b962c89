# Splitting the line into words, as bash would. Nothing here knows the table.
# shellcheck shell=bash disable=SC1003,SC2016,SC2034,SC2088,SC2206

# Reads the command up to the cursor into $line, and splits it. Fails if the cursor is still on the program's name.
tw_read_line() {
  # bash 3.2 splits "${array[@]:1}" into words only if IFS has a space.
  local IFS=$' \t\n'
  line=${COMP_LINE:0:COMP_POINT}
  if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 403)); then tw_cut_bytes; fi
  if [[ $line == *[!a-zA-Z0-9\ _/.,:=@+-]* ]]; then
    tw_split "$line"
  else
    cur=${line##* } words=(${line%"$cur"}) quote='' expands='' redirected=''
  fi
  tw_program "$line"
  ((${#words[@]}))
}

# Before bash 4.3, COMP_POINT counts bytes.
tw_cut_bytes() {
  local LC_ALL=C
  line=${COMP_LINE:0:COMP_POINT}
}

# Splits $1 into $words and the unfinished $cur. Quotes are removed and nothing is expanded.
# Sets $quote to the quote still open, $expands if $cur has an expansion, and $redirected if it is a redirection's file.
tw_split() {
  local rest=$1 begun='' plain char depth
  words=() cur='' quote='' expands='' redirected=''
  while [[ $rest ]]; do
    case $quote in
      "'") plain=${rest%%\'*} ;;
      '"') plain=${rest%%[\"\\\$\`]*} ;;
      *) plain=${rest%%[$' \t\n'\'\"\\\$\`\<\>\(]*} ;;
    esac
    [[ $quote$begun || $plain != '~'* ]] || expands=1
    char=${rest:${#plain}:1} rest=${rest:${#plain}+1} cur=$cur$plain begun=$begun$plain
    case $char in
      '') ;;
      \' | \") if [[ $quote ]]; then quote=''; else quote=$char begun=1; fi ;;
      \\)
        char=${rest:0:1} rest=${rest:1}
        [[ $char == $'\n' ]] && continue
        [[ $quote && $char && $char != [\"\\\$\`] ]] && char=\\$char
        cur=$cur$char begun=1
        ;;
      \`) plain=${rest%%\`*} && cur=$cur\`$plain\` rest=${rest:${#plain}+1} begun=1 expands=1 ;;
      \$ | \()
        cur=$cur$char begun=1 expands=1 depth=0
        if [[ $char == \( ]]; then
          depth=1
        elif [[ $rest == \(* ]]; then
          cur=$cur\( rest=${rest:1} depth=1
        fi
        while ((depth)) && [[ $rest ]]; do
          plain=${rest%%[\(\)]*} && char=${rest:${#plain}:1} rest=${rest:${#plain}+1}
          cur=$cur$plain$char
          if [[ $char == \( ]]; then depth=$((depth + 1)); else depth=$((depth - 1)); fi
        done
        ;;
      *)
        if [[ $char == [\<\>] ]]; then
          [[ $rest == \(* ]] && continue
          [[ $cur == [0-9\&] ]] && begun=''
        fi
        [[ $begun && ! $redirected ]] && words[${#words[@]}]=$cur
        [[ $begun ]] && redirected=''
        [[ $char == [\<\>] ]] && redirected=1 rest=${rest#[\&\|]}
        cur='' begun='' expands=''
        ;;
    esac
  done
}

# Leaves the program in ${words[0]}: drops assignments, and expands an alias and a leading tilde.
tw_program() {
  local line=$1 alias='' first
  while [[ ${words[0]-} == [a-zA-Z_]*=* && ${words[0]%%=*} != *[!a-zA-Z0-9_]* ]]; do words=("${words[@]:1}"); done
  first=${words[0]-}
  [[ $first && $first != *[!a-zA-Z0-9_.+-]* && $line != \\* && ${BASH_VERSINFO[0]} -ge 4 ]] && alias=${BASH_ALIASES[$first]-}
  if [[ $alias && ! ${2-} ]]; then
    line=$alias${line#*"$first"}
    tw_split "$line"
    tw_program "$line" expanded
  fi
  case ${words[0]-} in '~/'* | '$HOME/'*) words[0]=${HOME-}/${words[0]#*/} ;; esac
}
