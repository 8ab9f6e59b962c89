# Walking the table. Its rows refer to each other by number, and 0 means "ask the program". There are three kinds:
#   a state  says what may come next at one point of the line;
#   a slot   says what a flag's value or an operand completes to;
#   a list   has a line for each word: value, description, kind, unless, blockers and action, separated by tabs.

# Follows the earlier words from state to state, then offers what fits $cur. Fails if the program must be asked.
function tw_walk -S
    set -l next __START__
    set -l used 0
    # Each value, after the row of its slot.
    set -l given # if variadic
    read -l after_operand after_dashes operand_slot commands flag_lists id joins takes slot described name rest values source chosen lines </dev/null
    set -l flag '-.' # unless numbers
    set -l flag '-(?!\d*\.?\d+\z).' # if numbers
    # Words are quoted in patterns with \Q and \E, so for a word that holds \E the program must be asked.
    string match -rq -- '\\\\E' $words[2..] $typed; and return 1
    tw_enter; or return
    for word in $words[2..]
        if string match -rq -- "^(v|b (true|false)\z|[aom]\w* (?!$flag))" "$takes $word"
            tw_take_value $word
        else if test $after_dashes = literal; or not string match -rq -- ^$flag $word
            if not tw_find $word $commands
                set next $after_operand
                set -a given "$operand_slot $word" # if variadic
                test $operand_slot != 0; and string match -rq -- '^\d+ -\w*x' $tw_rows[$operand_slot]; and set -a passed $word # if command
            end
            set takes
            tw_enter; or return
        else if test $word = --
            string match -q 'a*' "$takes"; and return 1 # if asks
            set next $after_dashes
            set takes
            tw_enter; or return
        else
            tw_read_flags $word; or return # if asks
            tw_read_flags $word; or tw_pass_unknown $word # unless asks
            test -n "$lead"; or continue
            tw_take_value $rest
            set lead ''
            string match -q '*g*' $joins; or set takes
        end
    end
    tw_offer_here; or return
    set -q TABWRIGHT_DEBUG[1]; and tw_log # if asks
    return 0
end

# Reads the fields of the state in row $next into variables. Fails if that is 0.
function tw_enter -S
    test $next = same; and return
    test $next != 0
    and string match -rq -- '^(?<after_operand>\S+) (?<after_dashes>\S+) (?<operand_slot>\d+) (?<commands>\d+)(?<flag_lists>.*)' $tw_rows[$next]
end

# $takes has a letter for each value that the last flag may still take. complete/script/flag-rules.ts explains them.
function tw_take_value -S
    set -a given "$slot $argv" # if variadic
    test "$takes" = m; or string match -rq '^.(?<takes>.*)' $takes
end

function tw_pass_unknown -S # unless asks
    set takes __UNKNOWN__
    set slot 0
    string match -rq -- '=|^--no-' $argv; and set takes
end

# The log may hold what was typed, so only its owner may read it.
function tw_log -S # if asks
    /bin/sh -c 'umask 077; printf "%s fish table: %s\n" "$(date -u +%FT%TZ)" "$1" >>"$2"' sh (string escape -- "$line") "$TABWRIGHT_DEBUG" 2>/dev/null
end

# Offers the flags, or the commands and values, that may stand where the walk ended.
function tw_offer_here -S
    if test $after_dashes != literal; and string match -rq -- "^(?!v)\w* (-\z|$flag)" "$takes $cur"
        if not string match -q -- '*=*' $cur; and not tw_is_cluster $cur
            # The word could also be a flag's value, a negative number, or a cluster.
            string match -rq -- '^a|^\w* -([^-].|\d)' "$takes $cur"; and return 1 # if asks
            string match -raq -- '(?<flag_lists>\d+)' "$flag_lists"
            tw_offer $flag_lists
            return 0
        end
        tw_read_flags $cur; or return
        test -z "$lead"; and set found $cur\t\tf; and return 0
        set typed $rest
    end
    if test -n "$lead"; or not contains -- "$takes" '' b
        set commands
        set passed # if command
    else
        set slot $operand_slot
    end
    test $slot != 0; and tw_offer_slot
end

# Offers the values of $slot, and $commands.
function tw_offer_slot -S
    string match -rq -- '^(?<values>\d+) '$tw_options'\t?(?<source>.*)' $tw_rows[$slot]
    set -l joined $lead # if predictor
    test $letters = -; or tw_apply_letters
    tw_offer $commands $values
    test -n "$source"; and tw_offer_source # if run or predictor
    for word in $chosen # if comma or variadic
        set found (string match -rv -- '^\Q'$word'\E\t' $found)
    end
    return 0
end

function tw_apply_letters -S
    string match -q -- '*h*' $letters; and set hint "$hint  $described"
    if string match -rq -- '^\S*c\S* .*,' "$letters $typed" # if comma
        set chosen (string split , -- $typed)
        set typed $chosen[-1]
        set -e chosen[-1]
        set lead $lead(string join , -- $chosen '')
        set commands
    end
    string match -q -- '*u*' $letters; and set -q given[1]; and set chosen (string replace -rf -- "^$slot ([^\n]+)\z" '$1' $given) # if variadic
    string match -rq -- '^\S*p\S* (?![.~])[^/]*$' "$letters $typed"; and set letters (string replace -r -- '[fd]' '' $letters)
end

# The pattern of an options line: a slot's row after its list number, or a reply's first line. It skips zsh's heading.
# The letters: f files, d folders, g paths only if nothing else matches, p paths only once the word looks like one,
# c comma list, u no value twice, k keep the order, x another command's line, h the hint ends in the flag's description.
set -g tw_options '(?<letters>\S+) ?(?<extensions>[^\t]*)\t?[^\t]*\t?(?<hint>[^\t]*)'

# Looks up the word $argv[1] in the given list rows. Sets $next and $described, and a flag's $id, $slot, $joins and $takes.
function tw_find -S
    set -q argv[2]
    and string match -rq -- '(?m)^\Q'$argv[1]'\E\t(?<described>[^\t]*)\t[cfn]\t[^\t]*\t[^\t]*\t(?<next>\S+) ?(?<id>\d*) ?(?<slot>\d*) ?(?<joins>\w*)/?(?<takes>\w*)$' $tw_rows[$argv[2..]]
end

function tw_find_flag -S
    string match -raq -- '(?<flag_lists>\d+)' "$flag_lists"
    tw_find $argv $flag_lists
end

# Whether the word begins with a short flag that more may follow, as in -ab or -n5.
function tw_is_cluster -S
    set -l takes
    string match -rq -- '^(?<name>-[^-]).' $argv; and tw_find_flag $name; and string match -rq '[cjs]' $joins
end

# Follows the flags in a word. If the last one's value is in the word, sets $rest to that and $lead to what is before it.
function tw_read_flags -S
    set -l before "$takes" # if asks
    set -l split '(?s)^(?<name>[^=]*)(?<rest>.*)'
    tw_is_cluster $argv; and set split '(?s)^(?<name>..)(?<rest>.*)'
    string match -rq -- $split $argv
    while tw_find_flag $name
        string match -rq -- '^a|. p' "$before $joins"; and return 1 # if asks
        set before c # if asks
        set used "$used|$id"
        tw_enter; or return
        test -z "$rest"; and return
        if string match -rq -- '^\w*(j\w* |e\w* =|s\w* ([^a-zA-Z0-9_]|\d+\z))' "$joins $rest"
            string match -q '*e*' $joins; and string match -rq -- '(?s)^=?(?<rest>.*)' $rest
            string match -rq -- '(?s)^(?<lead>.*)\Q'$rest'\E\z' $argv
            return
        end
        string match -q '*c*' $joins; and string match -rq -- '(?s)^(?<name>..)(?<rest>.*)' -$rest; or break
    end
    return 1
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
    test -z "$typed"; or string match -rq -- '^\Q'$typed'\E' $found; or tw_offer_weak $argv # if repeats or yielding
end

function tw_offer_weak -S # if repeats or yielding
    set -l others $found
    set found
    set weak ''
    tw_offer_lines $typed $argv
    set found (string match -r -- '^\Q'$typed'\E.*' $found)
    # A command that gives way to other words does so to a file too.
    and not tw_has_file # if yielding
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
