& {
    $names = @('__NAME__', '__NAME__.cmd', '__NAME__.ps1', '__NAME__.exe')
    foreach ($alias in $ExecutionContext.InvokeProvider.ChildItem.Get('Alias:', $false)) {
        if ($alias.Definition -eq '__NAME__') { $names += $alias.Name }
    }
    Register-ArgumentCompleter -Native -CommandName $names -ScriptBlock $global:__ENTRY__
}
