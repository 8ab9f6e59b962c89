# shellcheck shell=bash disable=SC2034,SC2154

# Whether $1 can stand on a line as it is, and names no other folder.
tw_is_plain() {
  [[ $1 == [a-zA-Z0-9_]* && $1 != *[!a-zA-Z0-9_.:+@-]* ]]
}

# Sets $tools and $scripts to the names, in and above $folder, that begin with $cur.
tw_find_names() {
  local project=$folder kept=${cur%"$1"} file script script_lines=''
  if [[ $runs == *scripts* && ! $elsewhere ]] && tw_read_scripts; then
    while IFS=$'\t' read -r script file; do
      [[ $script == "$cur"* ]] && tw_is_plain "$script" && scripts+=("${script#"$kept"}")
    done <<<"$script_lines"
  fi
  [[ $runs == *tools* ]] || return
  while :; do
    for file in "$project/node_modules/.bin/$cur"*; do
      name=${file##*/}
      [[ $cur != */* && -x $file && $name != *.cmd && $name != *.ps1 ]] && tw_is_plain "$name" && tools+=("${name#"$kept"}")
    done
    [[ $project ]] || break
    project=${project%/*}
  done
  [[ ${tools[0]} ]] && ! tw_read_allowed "$folder" && hint=__HINT__
  if [[ $runs == *files* && ${tools[0]}${scripts[0]} ]] && compopt -o filenames 2>/dev/null; then
    for file in "$cur"*; do [[ -e $file ]] && tools+=("$file"); done
  fi
}

# Finds the tool that $name runs. If that is allowed, loads its table and sets $tw_tool_line.
tw_find_tool() {
  local project=$folder executable caller flag script_lines='' command=("$name") text='' word apostrophe=\'
  [[ $runs == *scripts* ]] && tw_read_scripts
  if [[ $'\n'$script_lines == *$'\n'"$name"[$'\t\n']* ]]; then
    [[ ! $elsewhere ]] && tw_script_command || return
  else
    [[ $runs == *tools* ]] || return
  fi
  name=${command[0]}
  tw_is_plain "$name" || return
  until executable=$project/node_modules/.bin/$name && [[ -f $executable && -x $executable ]]; do
    [[ $project ]] || return
    project=${project%/*}
  done

  tw_read_allowed "$project"
  case $allowed_tools in
    *$'\n'"$name "*) flag=${allowed_tools#*$'\n'"$name "} caller=("$executable" "${flag%%$'\n'*}") ;;
    *$'\n* '*) caller=(__RELAY__) ;;
    *) hint=__HINT__ && return ;;
  esac
  if ! tw_table 1.5; then
    [[ $tw_cache_state != reading ]] || hint=__READING__
    return 1
  fi
  # printf %q would write other letters than ASCII as $'...' outside a UTF-8 locale, which a walker does not read.
  for word in "$executable" "${command[@]:1}"; do
    [[ $word != *[!a-zA-Z0-9_/.,:=@+-]* ]] || word=$apostrophe${word//$apostrophe/$apostrophe\"$apostrophe\"$apostrophe}$apostrophe
    text+="$word "
  done
  tw_tool_line=$assignments$text$args$cur
}
