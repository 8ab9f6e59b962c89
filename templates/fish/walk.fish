# Walking the table. Its rows refer to each other by number, and 0 means "ask the program". There are three kinds:
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.

# Follows the earlier words from state to state, then offers what fits $cur. Fails if the program must be asked.
function tw_walk -S
    set -l next __START__
    set -l used 0
    # Each operand, after the row of its slot.
    set -l given
    read -l after_operand after_dashes operand_slot commands flag_lists id takes slot described name values source chosen lines </dev/null
    set -l state_row '^(?<after_operand>\S+) (?<after_dashes>\S+) (?<operand_slot>\d+) (?<commands>\d+)(?<flag_lists>.*)'
    # Words are quoted in patterns with \Q and \E, so for a word that holds \E the program must be asked.
    string match -rq -- '\\\\E' $words[2..] $typed; and return 1
    test $next != 0; and string match -rq -- $state_row $tw_rows[$next]; or return 1
    for word in $words[2..]
        if test -n "$slot"
            # This word is the value of the flag before it.
            string match -rq -- '^-.' $word; and return 1
            set slot
            set takes
            continue
        end
        # Some parsers take true or false as the value of a switch, so the program must be asked.
        contains -- "$takes:$word" switch:true switch:false; and return 1
        if test $after_dashes = literal; or not string match -rq -- '^-.' $word
            if not tw_find $word $commands
                set next $after_operand
                set -a given "$operand_slot $word"
                test $operand_slot != 0; and string match -rq -- '^\d+ -\w*x' $tw_rows[$operand_slot]; and set -a passed $word
            end
            set takes
        else if test $word = --
            set next $after_dashes
            set takes
        else if string match -rq -- '^(?<name>--[^=]+)=' $word
            tw_find_flag $name; and test $takes != switch; or return 1
            set used "$used|$id"
            set slot
            set takes
        else
            tw_find_flag $word; or tw_find_cluster $word; or return 1
            set used "$used|$id"
            test $takes = switch; and set slot
        end
        test $next = same; and continue
        test $next != 0; and string match -rq -- $state_row $tw_rows[$next]; or return 1
    end
    tw_offer_here; or return
    set -q TABWRIGHT_DEBUG[1]; and tw_log
    return 0
end

# The log may hold what was typed, so only its owner may read it.
function tw_log -S
    /bin/sh -c 'umask 077; printf "%s fish table: %s\n" "$(date -u +%FT%TZ)" "$1" >>"$2"' sh (string escape -- "$line") "$TABWRIGHT_DEBUG" 2>/dev/null
end

# Offers the flags, or the commands and values, that may stand where the walk ended.
function tw_offer_here -S
    if test $after_dashes != literal; and string match -q -- '-*' $typed
        # Ask the program if the word could also be a flag's value, a negative number, or a short flag with its value.
        if string match -rq -- '^value:|^\w*:-([^-].|[\d.=])' "$takes:$typed"
            test "$takes" != value; and tw_find_cluster $typed; or return 1
            set found $typed\t\tf
            return 0
        end
        if not string match -rq -- '^(?<name>[^=]+)=' $typed
            string match -raq -- '(?<flag_lists>\d+)' "$flag_lists"
            tw_offer $flag_lists
            return 0
        end
        tw_find_flag $name; and test $next != 0; or return 1
        set lead $name=
        string match -rq -- '(?s)=(?<typed>.*)' $typed
        set commands
        set passed
    else if test -n "$slot"
        set commands
        set passed
    else
        set slot $operand_slot
    end
    test $slot != 0; and tw_offer_slot
end

# Offers the values of $slot, and $commands.
function tw_offer_slot -S
    string match -rq -- '^(?<values>\d+) '$tw_options'\t?(?<source>.*)' $tw_rows[$slot]
    test $letters = -; or tw_apply_letters
    tw_offer $commands $values
    test -n "$source"; and tw_offer_source
    for word in $chosen
        set found (string match -rv -- '^\Q'$word'\E\t' $found)
    end
    return 0
end

function tw_apply_letters -S
    string match -q -- '*h*' $letters; and set hint "$hint  $described"
    if string match -rq -- '^\S*c\S* .*,' "$letters $typed"
        set chosen (string split , -- $typed)
        set typed $chosen[-1]
        set -e chosen[-1]
        set lead $lead(string join , -- $chosen '')
        set commands
    end
    string match -q -- '*u*' $letters; and set -q given[1]; and set chosen (string replace -rf -- "^$slot ([^\n]+)\z" '$1' $given)
    string match -rq -- '^\S*p\S* (?![.~])[^/]*$' "$letters $typed"; and set letters (string replace -r -- '[fd]' '' $letters)
end

# The pattern of an options line: a slot's row after its list number, or a reply's first line. It skips zsh's heading.
# The letters: f files, d folders, g paths only if nothing else matches, p paths only once the word looks like one,
# c comma list, u no value twice, k keep the order, x another command's line, h the hint ends in the flag's description.
set -g tw_options '(?<letters>\S+) ?(?<extensions>[^\t]*)\t?[^\t]*\t?(?<hint>[^\t]*)'

# Looks up the word $argv[1] in the given list rows. Sets $next and $described, and for a flag also $id, $takes and $slot.
function tw_find -S
    set -q argv[2]
    and string match -rq -- '(?m)^\Q'$argv[1]'\E\t(?<described>[^\t]*)\t[cf]\t[^\t]*\t[^\t]*\t(?<next>\S+) ?(?<id>\d*) ?(?<takes>[a-z]*) ?(?<slot>\d*)$' $tw_rows[$argv[2..]]
end

function tw_find_flag -S
    string match -raq -- '(?<flag_lists>\d+)' "$flag_lists"
    tw_find $argv $flag_lists
end

# Reads a word such as -ab, in which all flags but the last are switches.
function tw_find_cluster -S
    string match -rq -- '^-[A-Za-z]{2,}\z' $argv; or return
    set -l cluster (string split '' -- $argv)
    for letter in $cluster[2..-2]
        tw_find_flag +$letter; and test $takes = switch; or return
        set used "$used|$id"
    end
    tw_find_flag +$cluster[-1]
end

# Adds to $found the lines of the given list rows that may be offered.
# A blocker with a leading zero counts only once something is typed, and while another word matches.
function tw_offer -S
    set -q argv[1]; or return 0
    set -l weak '0?'
    test -z "$typed"; and set weak ''
    tw_offer_lines "$typed" $argv
    # If no candidate begins with $typed, add them all, so that fish can try its own looser matching.
    set -q found[1]; or tw_offer_lines '' $argv
    test -z "$typed"; or string match -rq -- '^\Q'$typed'\E' $found; and return 0
    set -l others $found
    set found
    set weak ''
    tw_offer_lines $typed $argv
    set found (string match -r -- '^\Q'$typed'\E.*' $found)
    # A command that gives way to other words does so to a file too.
    and not tw_has_file
    or set found $others
end

# Adds the lines that begin with $argv[1], in either case.
function tw_offer_lines -S
    # Skips a hidden word, an alias whose main name matches too (both by "unless"), and a flag with a used blocker.
    set -l line '(?<lines>([^\t\n]+)\t[^\t]*\t.)(?=\t(?:|(?!\Q'$typed'\E|\2\t)[^\t]+)\t(?![\d,]*,'$weak'(?:'$used'),))'
    for row in $tw_rows[$argv[2..]]
        string match -raq -- '(?m)^(?=(?i)\Q'$argv[1]'\E)'$line $row; and set -a found $lines
    end
end
