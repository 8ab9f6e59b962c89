    # The folders (kind d) and files (kind p) that the answer wants.
    function Get-FileCandidate([string] $typed, $answer) {
        if (-not $answer.WantsFolders -or ($answer.FilesAreLastResort -and $answer.Candidates.Count)) { return }
        if ($answer.FilesNeedPath -and $typed -notmatch '^[.~]|[/\\]') { return }
        $separator = [IO.Path]::DirectorySeparatorChar
        $typed = $typed -replace '^(~|\$HOME)[/\\]', "$HOME$separator".Replace('$', '$$')
        $folder = $typed.Substring(0, $typed.LastIndexOfAny(@([char] '/', $separator)) + 1)
        $start = $typed.Substring($folder.Length)
        $endings = foreach ($extension in $answer.Extensions) { [regex]::Escape(".$extension") + '$' }
        foreach ($item in Get-ChildItem -LiteralPath "$folder." -Force:($start -match '^\.') -ErrorAction Ignore) {
            $name = $item.Name
            if (-not $name.StartsWith($start, [StringComparison]::OrdinalIgnoreCase) -or $name -match '[\x00-\x1f]') { continue }
            if ($item.PSIsContainer) { "$folder$name$separator`t`td" }
            elseif ($answer.WantsFiles -and $name -match ($endings -join '|')) { "$folder$name`t`tp" }
        }
    }
