    # The folders (kind d) and files (kind p) that the answer wants.
    function Get-FileCandidate([string] $typed, $answer) {
        if (-not $answer.WantsFolders -or ($answer.FilesAreLastResort -and $answer.Candidates.Count)) { return }
        if ($answer.FilesNeedPath -and $typed -notmatch '^[.~]|[/\\]') { return }
        $separator = [IO.Path]::DirectorySeparatorChar
        $typed = $typed -replace '^~[/\\]', "$HOME$separator".Replace('$', '$$')
        if ($typed -match '(?s)^\$\{?(?<variable>(env:)?\w+)\}?[/\\](?<rest>.*)') {
            $rest = $Matches.rest
            $value = Get-UserValue @{ VariablePath = @{ UserPath = $Matches.variable } }
            if ($value) { $typed = "$value$separator$rest" }
        }
        $folder = $typed.Substring(0, $typed.LastIndexOfAny(@([char] '/', $separator)) + 1)
        $start = $typed.Substring($folder.Length)
        # As in PowerShell's own completion, * and ? are wildcards.
        $pattern = '^' + [regex]::Escape($start).Replace('\*', '.*').Replace('\?', '.')
        $endings = foreach ($extension in $answer.Extensions) { [regex]::Escape(".$extension") + '$' }
        foreach ($item in Get-ChildItem -LiteralPath "$folder." -Force:($start -match '^\.') -ErrorAction Ignore) {
            $name = $item.Name
            if ($name -notmatch $pattern -or $name -match '[\x00-\x1f]') { continue }
            if ($item.PSIsContainer) { "$folder$name$separator`t`td" }
            elseif ($answer.WantsFiles -and $name -match ($endings -join '|')) { "$folder$name`t`tp" }
        }
    }
