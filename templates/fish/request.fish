# Starting the program or its relay.
# Prints the program's reply in the format $argv[1] (2 or "values"), for the word $argv[2] under the cursor.
# fish has already applied the NAME=value assignments typed before the command.
function tw_request -S
    set -l spec __SPEC__
    set -l caller __RELAY__
    set -l guard
    if not set -q caller[1]
        # A program whose table is out of date may no longer be enhanced, so it is not asked.
        # The --help is a second guard: a program without Tabwright prints its help and does no work.
        test "$tw_cache_state" = reading; and printf '%s\n' ::tabwright:1:begin __CHANGED__ : ::tabwright:1:end
        test -z "$tw_cache_state"; or return
        set caller $words[1] __FLAG__
        set guard --help
    end
    # Node 22 and later can keep compiled code, beside a loader's table. Under sudo, that folder is another user's.
    set -l folder (string replace -r '# [^#]*$' '' -- "$tw_cache_loaded")
    set -q guard[1]; and not set -q NODE_COMPILE_CACHE; and test -O "$folder"; and set -lx NODE_COMPILE_CACHE $folder/code
    type -q -- $caller[1]; or return
    printf %s $spec | TABWRIGHT_REPLY=$argv[1] $caller v1:complete:fish :$words :$argv[2] $guard 2>/dev/null
end
