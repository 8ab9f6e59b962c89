# Completes a project's tools after __LAUNCHERS__ in PowerShell. __MARK__
# Only this file is read when a shell starts.

# A command has one argument completer, which cannot be asked for, and the last one registered wins. TabExpansion2,
# PowerShell's own place for changing completion, comes before them all. So the hook wraps it, once.
# An open shell may pair this file with the rest of another release's hook, so the name tw_earlier stays.
if ($ExecutionContext.SessionState.LanguageMode -eq 'FullLanguage' -and -not $ExecutionContext.SessionState.PSVariable.Get('tw_earlier')) {
    $global:tw_earlier = $ExecutionContext.InvokeCommand.GetCommand('TabExpansion2', 'Function').ScriptBlock
    $global:tw_launch = {
        $global:tw_launch = {}
        try { & (__HOME__ + '/complete.ps1') } catch { return }
        & $global:tw_launch @args
    }

    # It has no variables, which would be offered after a $.
    function global:TabExpansion2 {
        if ([regex]::IsMatch("$args", '(?i)\b(' + '__LAUNCHERS__'.Replace(' ', '|') + ')\b')) {
            switch (& $global:tw_launch @args) { { $_ } { return $_ } }
        }
        & $global:tw_earlier @args
    }
}
