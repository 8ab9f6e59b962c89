# Sets $hint to $argv[1], which names the tabwright command. For a user who lacks that, one of the tools after it may
# have left a hint of its own.
function tw_advise -S
    if command -q tabwright
        set hint $argv[1]
        return
    end
    test -e __HOME__/hook-libraries.cjs; and set hint __NOPATH__
    for file in __HOME__/hints/$argv[2..]
        test -r $file; and read hint <$file; and return
    end
end
