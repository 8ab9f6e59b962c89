    # What PowerShell inserts and lists for the answer's candidates.
    function Get-Result($line, $answer) {
        $plain = '^[\p{L}\p{M}\p{N}_./\\:=+%-][\p{L}\p{M}\p{N}_./\\:=+%@~-]*$'
        # Words that need quotes, because PowerShell would split them, drop them, or read them as numbers.
        $misread = '^(-[^-].*[.:]|--$|--%|0\w|\d+[.a-z]|[+.]\d)'
        $types = @{ c = 'Command'; f = 'ParameterName'; w = 'ParameterValue'; n = 'ParameterValue'; p = 'ProviderItem'; d = 'Text' }
        $kept = if ($line.Fixed) { Get-Unquoted $line.Fixed } else { '' }
        $isQuoted = $line.Raw -match '^[''"]'
        $isBareList = $line.Fixed.EndsWith(',')
        # A script or function gets an unquoted comma list as an array, and would pass it on without its commas.
        if ($isBareList -and (Find-Command $line.Words[0]).CommandType -in 'ExternalScript', 'Function') { return }
        $results = foreach ($candidate in $answer.Candidates) {
            $value, $description, $kind = $candidate.Split("`t")
            $text, $type = ($answer.Lead + $value), $types[$kind]
            if (-not $text.StartsWith($kept, [StringComparison]::Ordinal)) { continue }
            $text = $text.Substring($kept.Length)
            if ($isBareList) {
                # An unquoted list reaches the program literally, so skip an item that would need quotes.
                if ($text -notmatch $plain) { continue }
            } elseif ($isQuoted -or $text -notmatch $plain -or $text -match $misread) {
                $text = Get-Quoted $text
                # What is typed after a closing quote would be an argument of its own. After a folder, PSReadLine puts
                # the cursor before that quote. After a key, and any other start of a value, the quote stays open.
                if ($value.EndsWith([IO.Path]::DirectorySeparatorChar) -and -not $isConstrained) { $type = 'ProviderContainer' }
                elseif ($kind -in 'n', 'd' -and $value -match '[=:>|/\\]$') { $text = $text -replace '.$' }
            }
            if ($kind -eq 'p' -or $kind -eq 'd') { $value = $value -replace '^.*[/\\](?=.)' }
            if (-not $description -or $env:TABWRIGHT_DESCRIPTIONS -eq '0') { $description = $value }
            if ($answer.HintIsMessage -and $answer.Hint) { $description += "`n$($answer.Hint)" } # if asks
            if ($isConstrained) { $text } else { [Management.Automation.CompletionResult]::new($text, $value, $type, $description) }
        }
        Add-Description $results
    }

    . ./describe.ps1
    # With no result PowerShell would offer files, so return the word unchanged. Listing a hint takes two results.
    function Get-EmptyResult($line, [string] $hint) {
        $same = $line.Whole.Substring($line.Fixed.Length)
        if (-not $same) { $same = ' ' }
        if ($isConstrained) { return $same }
        $labels = if ($hint) { $hint, ' ' } else { $same }
        foreach ($label in $labels) { [Management.Automation.CompletionResult]::new($same, $label, 'Text', 'No completions') }
    }
