# Values that are not in the table: the output of a `run` command, or of a predictor whose result may be cached.

# $source is: seconds to cache, an id, the row of the watched paths, then "predictor", or "run" and a row for each
# word of the command.
function tw_offer_source -S
    read -l seconds id watch_row watched source_kind rows output executable cache_file cache_key reply_lead </dev/null
    string match -rq -- '^(?<seconds>\S+) (?<id>\S+) (?<watch_row>\S+) (?<source_kind>\S+)(?<rows>.*)' $source
    test $source_kind = run; and tw_offer_output # if run
    test $source_kind = run; or tw_offer_predicted # if predictor
end

function tw_offer_output -S # if run
    if tw_read_cache # if cache
        set -a found $output
        return
    end
    string match -raq -- '(?<rows>\d+)' $rows
    tw_mark_watched # if cache
    tw_capture tw_run $tw_rows[$rows]; or return
    tw_clean_values
    set -q output[1]; and tw_write_cache # if cache
    set -a found $output
end

function tw_offer_predicted -S # if predictor
    if not tw_read_cache
        tw_mark_watched
        tw_capture tw_request values $joined; and tw_write_cache
    end
    # The reply is for an empty word, so only the table's letters know whether this one looks like a path.
    set -l own_letters $letters
    tw_read_reply
    set letters $letters$own_letters
end

function tw_run # if run
    # fish has set the typed NAME=value assignments as exported locals. Erase them: nothing typed may reach a `run`.
    for name in (set --local --export --names)
        set -el $name
    end
    # Skip relative entries of PATH: they would run a file from whatever folder the user is in.
    set -l folders (string match -- '/*' $PATH); or return
    set -l executable (PATH=$folders command -s -- $argv[1]); or return
    # Start it through sh, whose stderr can be discarded. If the start failed, fish would print an error at the prompt.
    /bin/sh -c 'exec "$@"' sh $executable $argv[2..] </dev/null 2>/dev/null
end

# Turns the lines of $output, each a value and perhaps a tab and a description, into candidates.
function tw_clean_values -S # if run
    set -q output[1]; or return
    set -l kind w
    string match -q -- '*c*' $letters; and set kind n
    set output (string replace -r -- '\r$' '' $output |
        string replace -ra -- '^[^\t]*\t?(*SKIP)(*F)|\p{Cc}' ' ' |
        string replace -rf -- '^(\P{Cc}+)(?:\t|$)(.*)' '$1\t$2\t'$kind)
end
