# Completes a project's tools after __LAUNCHERS__ in fish. __MARK__
# Only this file is read when a shell starts.

# fish loads the first file that it finds for a command, so the hook's folder stays in front.
function tw_lead --on-variable fish_complete_path
    set -l folder __HOME__/completions
    test "$fish_complete_path[1]" = $folder; and return
    set -l others $fish_complete_path
    set -l index
    contains -- $folder $others; and set index (contains -i -- $folder $others); and set -e others[$index]
    set -g fish_complete_path $folder $others
end
tw_lead
