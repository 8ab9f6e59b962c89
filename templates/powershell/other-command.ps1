    # Completing another command's line, as in `app exec -- git chec`.

    # The programs on PATH that begin with $typed, as candidates.
    function Get-ProgramCandidate([string] $typed) {
        if ($typed -match '[/\\]') { return }
        $programs = Get-Command (($typed -replace '[][*?`]', '`$0') + '*') -CommandType Application -ErrorAction Ignore
        $names = foreach ($program in $programs) { if ($onWindows) { $program.Name -replace '\.\w+\z' } else { $program.Name } }
        foreach ($name in $names | Sort-Object -Unique) { "$name`t`tw" }
    }

    # What PowerShell offers for the line that $words begin, and whose last word is typed as $raw.
    function Get-OtherResult([string[]] $words, [string] $raw) {
        $texts = @(foreach ($word in $words) { if ($word -match '^[\w./:=+-]+\z') { $word } else { Get-Quoted $word } })
        # PowerShell fails on a command's name that it can read as a number or an operator.
        if ($words[0] -notmatch '^[a-z]') { $texts[0] = Get-Quoted $words[0] }
        $text = "& $texts $raw" -replace '^& (?=[a-z])'
        foreach ($result in (TabExpansion2 $text $text.Length).CompletionMatches) {
            if ($isConstrained) { $result.CompletionText } else { $result }
        }
    }
