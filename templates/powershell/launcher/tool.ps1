# Follows a row `tool <project> <name> <word>...`. Returns the tool's Executable, its Project and its first Words.
# If the tool is allowed, also the Caller: the command that makes its table.
function Find-Tool($row) {
    $null, $place, $name, $words = $row.Fields
    $project = Get-PhysicalFolder $place
    if (-not $project) { return }
    foreach ($ending in $(if ($onWindows) { '.exe', '.cmd' } else { '' })) {
        $executable = [IO.Path]::Combine($project, 'node_modules', '.bin', $name + $ending)
        if (-not [IO.File]::Exists($executable)) { continue }
        $allowedTools = Get-AllowedTool $project
        $caller = if ($allowedTools[$name]) { $executable, $allowedTools[$name] } elseif ($allowedTools.ContainsKey('*') -or $allowedTools.ContainsKey("+$name")) { __RELAY__ }
        return @{ Executable = $executable; Project = $project; Words = @($words) -ne $null; Caller = $caller }
    }
}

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
