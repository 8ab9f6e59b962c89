& {
    $isConstrained = $ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage'
    # Get-Alias is slower to load, so it is used only in constrained language mode.
    $aliases = if ($isConstrained) { Get-Alias } else { $ExecutionContext.InvokeCommand.GetCommands('*', 'Alias', $true) }
    $names = @(
        '__NAME__'; '__NAME__.cmd'; '__NAME__.ps1'; '__NAME__.exe'
        foreach ($alias in $aliases) {
            if ($alias.Definition -eq '__NAME__') { $alias.Name }
        }
    )
    Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock $global:__ENTRY__

    . ./register-scripts.ps1
}
