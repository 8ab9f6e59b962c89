# Completes a project's tools after __LAUNCHERS__ in PowerShell. __MARK__
# Only this file is read when a shell starts.

# A command has one argument completer, which cannot be asked for, and the last one registered wins. TabExpansion2,
# PowerShell's own place for changing completion, comes before them all. So the hook wraps it, once.
if ($ExecutionContext.SessionState.LanguageMode -eq 'FullLanguage' -and -not $ExecutionContext.SessionState.PSVariable.Get('tw_earlier')) {
    $global:tw_earlier = $ExecutionContext.InvokeCommand.GetCommand('TabExpansion2', 'Function').ScriptBlock
    $global:tw_launch = $null

    function global:TabExpansion2 {
        if ("$args" -match ('\b(' + '__LAUNCHERS__'.Replace(' ', '|') + ')\b')) {
            $body = __HOME__ + '/complete.ps1'
            if (-not $global:tw_launch -and [IO.File]::Exists($body)) { & $body }
            $completion = if ($global:tw_launch) { & $global:tw_launch @args }
            if ($completion) { return $completion }
        }
        & $global:tw_earlier @args
    }
}
