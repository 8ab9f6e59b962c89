# These read the arguments of TabExpansion2: $inputScript, $cursorColumn and $options.

# Has PowerShell complete the line as the tool's own, so that it decides as always what a result replaces.
function Complete-Tool($line, [string[]] $words, [string[]] $arguments) {
    $quoted = foreach ($word in $words) { Get-Quoted $word }
    $start = "& $quoted $arguments "
    $shift = $start.Length - $line.Start
    # The completer stays registered, but the loaded table is this tool's only for now.
    Register-ArgumentCompleter -Native -CommandName $words[0] -ScriptBlock { if ($global:tw_memo.IsAsking) { & $global:__MAIN__ @args } }
    & {
        $names = @(@($words[0] -replace '^.*[/\\]').Where({ $_ -notin $global:_tabwright_scripts.Names }))
        . ../register-scripts.ps1
    }
    try {
        $global:tw_memo.IsAsking = $true
        $completion = TabExpansion2 ($start + $inputScript.Substring($line.Start)) ($cursorColumn + $shift) $options
    } finally {
        $global:tw_memo.IsAsking = $false
    }
    $completion.ReplacementIndex -= $shift
    $completion
}

function New-Completion($line, [Management.Automation.CompletionResult[]] $results) {
    $length = $line.Current.Length + [regex]::Match($inputScript.Substring($cursorColumn), '^[\w.:+@-]*').Length
    [Management.Automation.CommandCompletion]::new([Collections.ObjectModel.Collection[Management.Automation.CompletionResult]] $results, -1, $line.Start, $length)
}

# While a file's name is typed, the hint would be in the way.
function Test-HintWanted($line) {
    $env:TABWRIGHT_HINTS -ne '0' -and $line.Current -notmatch '^[^-]'
}

# What the line got before, and then a result that leaves the word as it is.
function Complete-WithHint($line, [string] $hint) {
    if (-not (Test-HintWanted $line)) { return }
    $same = if ($line.Current) { $line.Current } else { ' ' }
    $earlier = (& $global:tw_earlier $inputScript $cursorColumn $options).CompletionMatches
    New-Completion $line (@($earlier) + [Management.Automation.CompletionResult]::new($same, $hint, 'Text', $hint))
}

# The tools, beside what an earlier completer offers, or else beside the scripts.
function Complete-Name($line, $call, [string] $folder) {
    $isOffered = "^(?=$([regex]::Escape($line.Current)))\w[\w.:+@-]*\z"
    $tools = if ($call.Runs.Contains('tools')) { @(Get-ToolName $folder) -match $isOffered }
    $readsScripts = $call.Runs.Contains('scripts') -and -not $call.Elsewhere
    $scripts = if ($readsScripts) { @(Get-ScriptLine $folder) -replace '\t.*' -match $isOffered }
    if (-not $tools -and -not $scripts) { return }

    $earlier = if ($call.Runs -ne 'tools') { (& $global:tw_earlier $inputScript $cursorColumn $options).CompletionMatches }
    $files, $others = @($earlier).Where({ $_ }).Where({ "$($_.ResultType)".StartsWith('Provider') }, 'Split')
    $names = [Collections.Generic.SortedSet[string]]::new([string[]] @(@($tools; if (-not $others) { $scripts }) -ne $null))
    $hint = if ((Get-AllowedTool $folder).Count -eq 0 -and (Test-HintWanted $line)) { __HINT__ }
    New-Completion $line @(
        foreach ($name in $names) {
            if ($others.CompletionText -ccontains $name) { continue }
            [Management.Automation.CompletionResult]::new($name, $name, 'Command', $(if ($hint) { $hint } else { $name }))
        }
        $others
        if ($call.Runs.Contains('files')) { $files }
    )
}
