# The launcher hook's work on a TAB in PowerShell. __MARK__
# A line goes to the tool that it would run. For any other the hook gives nothing, and TabExpansion2 goes on as before.

$global:tw_forms = @(__FORMS__)
$global:tw_memo = @{ Package = ''; Scripts = @(); IsAsking = $false }

$global:tw_launch = {
    param($inputScript, $cursorColumn = "$inputScript".Length, $options)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'

    . ./line.ps1
    . ./project.ps1
    . ./scripts.ps1
    . ./allowed.ps1
    . ./results.ps1
    . ../loader-table.ps1
    if ($inputScript -isnot [string] -or $global:tw_memo.IsAsking) { return }
    $line = Split-Line $inputScript.Substring(0, $cursorColumn)
    $call = if ($line) { Read-Launcher $line }
    if (-not $call) { return }
    $here = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    $folder = Get-PhysicalFolder ([IO.Path]::Combine($here, ($call.Start -replace '^~(?=[/\\])', $HOME.Replace('$', '$$'))))
    if (-not $folder) { return }
    if (-not $call.Name) { return Complete-Name $line $call $folder }

    $tool = Find-Tool $call $folder
    if (-not $tool) { return }
    if (-not $tool.Caller) { return Complete-WithHint $line __HINT__ }
    if (Import-Table $tool.Executable $tool.Caller $tool.Project 1.5) {
        Complete-Tool $line (@($tool.Executable) + $tool.Words) $call.Arguments
    } elseif ($global:tw_cache.State -eq 'reading') {
        Complete-WithHint $line __READING__
    }
}
