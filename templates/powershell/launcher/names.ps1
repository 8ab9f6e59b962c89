# These functions read the arguments of TabExpansion2: $inputScript, $cursorColumn and $options.

. ../describe.ps1
function New-Completion($line, [Management.Automation.CompletionResult[]] $results) {
    $length = $line.Current.Length + [regex]::Match($inputScript.Substring($cursorColumn), '^[\w.:+@-]*').Length
    [Management.Automation.CommandCompletion]::new([Collections.ObjectModel.Collection[Management.Automation.CompletionResult]] $results, -1, $line.Start, $length)
}

# While a file's name is typed, the hint would be in the way.
function Test-HintWanted($line) {
    $env:TABWRIGHT_HINTS -ne '0' -and $line.Current -notmatch '^[^-]'
}

# The results of the rival completer, and then the hint, as a result that does not change the word.
function Complete-WithHint($line, [string] $hint) {
    if (-not $hint -or -not (Test-HintWanted $line)) { return }
    $same = if ($line.Current) { $line.Current } else { ' ' }
    $rivals = (& $global:tw_earlier $inputScript $cursorColumn $options).CompletionMatches
    New-Completion $line (@($rivals) + [Management.Automation.CompletionResult]::new($same, $hint, 'Text', $hint))
}

# Follows a row `list <options> <offer>...`. An offer is a value, a description and a kind. The options: o, the rival
# completer adds to the list; f, so do files; d, a hint says that a `--` is missing.
function Complete-Name($line, $row, [string] $folder) {
    $null, $listOptions, $offers = $row.Fields
    $matching = @($offers) -match "^$([regex]::Escape($line.Current))"
    if (-not $matching -and $listOptions.Contains('d')) { return Complete-WithHint $line __DASHES__ }
    if (-not $matching) { return }
    $names = $matching -notmatch '\x1ffallback$'
    $rivals = if ($listOptions.Contains('o') -or -not $names) { (& $global:tw_earlier $inputScript $cursorColumn $options).CompletionMatches }
    $files, $others = @($rivals).Where({ $_ }).Where({ "$($_.ResultType)".StartsWith('Provider') }, 'Split')
    # A rival completer that has found something knows the launcher's commands best.
    if ($others) { $names = $names -notmatch '\x1fcommand$' } elseif (-not $names) { $names = $matching }

    $hint = if ((Get-AllowedTool $folder).Count -eq 0 -and (Test-HintWanted $line)) { Get-Advice __HINT__ ($names -match '\x1ftool$' -replace '\x1f.*') }
    $values = $names -replace '\x1f.*'
    $results = @(
        foreach ($name in $names) {
            $value, $tip, $kind = $name.Split([char] 31)
            if ($env:TABWRIGHT_DESCRIPTIONS -eq '0') { $tip = '' }
            if ($hint -and $kind -eq 'tool') { $tip = $hint }
            # PowerShell would read a leading @ as splatting, unless a slash follows the name.
            $text = if ($value -match '^([\w.]|--\w|-[\w-]+=|@[\w.-]+/)[\w.:+@/-]*\z') { $value } else { Get-Quoted $value }
            [Management.Automation.CompletionResult]::new($text, $value, 'ParameterValue', $(if ($tip) { $tip } else { $value }))
        }
        $others.Where({ $values -cnotcontains $_.CompletionText.Trim() })
        if ($listOptions.Contains('f')) { $files }
    )
    New-Completion $line (Add-Description $results)
}
