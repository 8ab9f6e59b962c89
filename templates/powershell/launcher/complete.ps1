# The launcher hook's work on a TAB in PowerShell. __MARK__
# The line's row in the project's table says what to do: hand the line to a tool, list names, or give no result, so
# that TabExpansion2 goes on as before.

$global:tw_memo = @{ IsAsking = $false }

$global:tw_launch = {
    param($inputScript, $cursorColumn = "$inputScript".Length, $options)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'

    . ./line.ps1
    . ./row.ps1
    . ./tool.ps1
    . ./names.ps1
    . ./allowed.ps1
    . ./advise.ps1
    . ../loader-table.ps1
    if ($inputScript -isnot [string] -or $global:tw_memo.IsAsking) { return }
    $line = Split-Line $inputScript.Substring(0, $cursorColumn)
    if ($line.Launcher -notin -split '__LAUNCHERS__') { return }
    $folder = Get-PhysicalFolder $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    $row = if ($folder) { Find-Row $line $folder }
    if (-not $row) { return }
    if ($row.Fields[0] -eq 'list') { return Complete-Name $line $row $folder }
    if ($row.Fields[0] -eq 'hint') { return Complete-WithHint $line $row.Fields[2] }

    $tool = if ($row.Fields[0] -eq 'tool') { Find-Tool $row }
    if (-not $tool) { return }
    if (-not $tool.Caller) { return Complete-WithHint $line (Get-Advice __HINT__ $row.Fields[2]) }
    $hasTable = Import-Table $tool.Executable $tool.Caller $tool.Project 1.5
    if ($hasTable -and -not [IO.File]::Exists(($global:tw_cache.Loaded -replace ' #[^#]*$', '/unreadable'))) {
        Complete-Tool $line (@($tool.Executable) + $tool.Words) $row.Rest
    } elseif ($global:tw_cache.State -eq 'reading') {
        Complete-WithHint $line __READING__
    } else {
        Complete-WithHint $line (Get-Advice __UNREAD__)
    }
}
