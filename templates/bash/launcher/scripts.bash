# shellcheck shell=bash disable=SC2034,SC2154

tw_package='' tw_script_lines=''

# Sets $script_lines from the package.json nearest to $folder, if that is allowed: a line for each script, with its name
# and, for a simple command, its words. Node reads the file, and only when its text has changed.
tw_read_scripts() {
  local package=$folder text
  until [[ -f $package/package.json && -r $package/package.json ]]; do
    [[ $package ]] || return
    package=${package%/*}
  done
  tw_read_allowed "$package" || return
  IFS= read -rd '' text <"$package/package.json"
  if [[ $text != "$tw_package" ]]; then
    tw_script_lines=$(command node __HOME__/scripts.cjs "$package/package.json" </dev/null 2>/dev/null)$'\n'
    tw_package=$text
  fi
  script_lines=$tw_script_lines
}

# Sets $command to the words of the script $name. Fails unless it is one simple command.
tw_script_command() {
  local line=$'\n'$script_lines
  [[ $line == *$'\n'"$name"$'\t'* ]] || return
  line=${line#*$'\n'"$name"$'\t'}
  IFS=$'\t' read -ra command <<<"${line%%$'\n'*}"
}
