    # What PowerShell inserts and lists for the candidates.
    function Get-Result($line, [string] $lead, [string[]] $candidates) {
        $plain = '^[\p{L}\p{M}\p{N}_./\\:=+%-][\p{L}\p{M}\p{N}_./\\:=+%@~-]*$'
        # PowerShell would split these, swallow them, or read them as numbers.
        $misread = '^(-[^-].*[.:]|--$|--%|0\w|\d+[.a-z]|[+.]\d)'
        $types = @{ c = 'Command'; f = 'ParameterName'; w = 'ParameterValue'; n = 'ParameterValue'; p = 'ProviderItem'; d = 'Text' }
        $kept = Get-Unquoted $line.Fixed
        $isBareList = $line.Fixed.EndsWith(',')
        $isQuoted = $line.Raw -match '^[''"]'
        $results = foreach ($candidate in $candidates) {
            $value, $description, $kind = $candidate.Split("`t")
            $text = $lead + $value
            if (-not $text.StartsWith($kept, [StringComparison]::Ordinal)) { continue }
            $text = $text.Substring($kept.Length)
            if ($isBareList) {
                # A bare list reaches the program as it is written, quotes and all.
                if ($text -notmatch $plain) { continue }
            } elseif ($isQuoted -or $text -notmatch $plain -or $text -match $misread) {
                $text = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($text) + "'"
            }
            if ($kind -eq 'p' -or $kind -eq 'd') { $value = $value -replace '^.*[/\\](?=.)' }
            if (-not $description) { $description = $value }
            [Management.Automation.CompletionResult]::new($text, $value, $types[$kind], $description)
        }
        if ($results) { return $results }
        # Given no result, PowerShell would offer files. This one leaves the word as it is.
        $same = $line.Whole.Substring($line.Fixed.Length)
        if (-not $same) { $same = ' ' }
        [Management.Automation.CompletionResult]::new($same, $same, 'Text', 'No completions')
    }
