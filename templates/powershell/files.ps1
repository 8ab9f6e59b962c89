    # Folders (kind d), and with the option f the files that have one of the extensions (kind p).
    function Get-FileCandidate([string] $typed, [string[]] $options) {
        $letters, $extensions = $options
        $typed = $typed -replace '^(~|\$HOME)(?=[/\\])', $HOME.Replace('$', '$$')
        $separator = [IO.Path]::DirectorySeparatorChar
        $folder = $typed.Substring(0, $typed.LastIndexOfAny(@([char] '/', $separator)) + 1)
        $start = $typed.Substring($folder.Length)
        $endings = foreach ($extension in $extensions) { [regex]::Escape(".$extension") + '$' }
        foreach ($item in Get-ChildItem -LiteralPath "$folder." -Force:($start -match '^\.') -ErrorAction Ignore) {
            $name = $item.Name
            if (-not $name.StartsWith($start, [StringComparison]::OrdinalIgnoreCase) -or $name -match '[\x00-\x1f]') { continue }
            if ($item.PSIsContainer) { "$folder$name$separator`t`td" }
            elseif ($letters.Contains('f') -and $name -match ($endings -join '|')) { "$folder$name`t`tp" }
        }
    }
