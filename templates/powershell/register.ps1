& {
    # Get-Alias and the Alias: drive take longer to load.
    $names = @(
        '__NAME__'; '__NAME__.cmd'; '__NAME__.ps1'; '__NAME__.exe'
        foreach ($alias in $ExecutionContext.InvokeCommand.GetCommands('*', 'Alias', $true)) {
            if ($alias.Definition -eq '__NAME__') { $alias.Name }
        }
    )
    Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock $global:__ENTRY__
}
