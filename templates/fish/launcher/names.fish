# Follows a row `list <options> <offer>…`. An offer is a value, a description and a kind. The options: o, the rival
# rules add to the list; f, so do files; d, a hint says that a `--` is missing.
function tw_offer_names -S
    # Only names that begin with the typed text count: fish's looser matching could insert a wrong one.
    set -l offers (string match -r -- '^\Q'"$(string unescape -- $cur | string replace -a '\E' '\E\\\\E\Q')"'\E.*' $row[3..])
    set -l names (string match -v -- '*'\x1f'fallback' $offers)
    if not set -q names[1]
        # The rival rules may know a better name, but fish does not tell what they find.
        set names $offers
        if not set -q names[1]; and string match -q -- '*d*' $row[2]
            # fish matches descriptions too, so the rival rules could insert a script whose command has this flag.
            set tw_passes
            set tw_files
            tw_hint __DASHES__
        end
        set -q names[1]; or return
    else if not string match -q -- '*o*' $row[2]
        set tw_passes
    else if contains $launcher $tw_completed
        # The rival rules know the launcher's commands best.
        set names (string match -v -- '*'\x1f'command' $names)
        set -q names[1]; or return
    end
    string match -q -- '*f*' $row[2]; or set tw_files
    test "$TABWRIGHT_DESCRIPTIONS" = 0; and set names (string replace -r -- '\x1f.*' '' $names)
    # Where both offer a name, fish lists it once.
    tw_wants_hint; and not tw_read_allowed $folder; and tw_advise __HINT__ (string replace -rf -- '\x1f.*\x1ftool$' '' $names)
    set -q hint[1]; and set names (string replace -r -- '\x1f.*\x1ftool$' \x1f$hint\x1f $names)
    set _tabwright_ordered (string replace -r -- '\x1f(.*)\x1f.*' '\t$1' $names)
end
