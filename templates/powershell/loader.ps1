# Loads PowerShell completion for __NAME__ on the first TAB. __MARK__

$global:tw_load = {
    param($wordToComplete, $commandAst, $cursorPosition)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'

    . ./loader-table.ps1
    . ./launcher/allowed.ps1
    $types = 'Alias, Application, ExternalScript'
    $executable = (Find-Command "$($commandAst.CommandElements[0].Value)" $types).Path
    # A command with another name reuses this completion, so look up the program itself. Only an alias of the program's
    # own name can stand in for it.
    if (($executable -replace '^.*[/\\]|\.(exe|cmd|bat|ps1)$') -ne '__NAME__') {
        $own = (Find-Command '__NAME__' $types).Path
        if ($own -or $commandAst.CommandElements[0].Value -ne '__NAME__') { $executable = $own }
    }
    # A function of the program's name may put the program on PATH only when it is first called, as with a lazily
    # loaded version manager. Then use the copy whose table was saved last.
    if (-not $executable -and (Find-Command '__NAME__' 'Function')) {
        $lists = Get-ChildItem -LiteralPath (Get-CacheFolder) -Filter 'powershell*%*' -ErrorAction Ignore | ForEach-Object { Get-Entry "$($_.FullName)/watch" }
        foreach ($list in $lists | Sort-Object LastWriteTimeUtc) {
            $bin, $scope = (Read-Text $list.FullName).Split("`n")[2, 3]
            $copy = "$bin/$($list.Directory.Name -replace '^.*%')"
            if (-not $scope -and $bin -notmatch '/node_modules/' -and (Get-Entry $copy)) { $executable = $copy }
        }
    }
    if (-not $executable) { return }

    $caller = @(__RELAY__)
    if (-not $caller) { $caller = @($executable, __FLAG__) }
    $project = if ($__PERPROJECT__ -and -not $isConstrained) { Get-AllowedProject }
    if (Import-Table $executable $caller $project 10) { return & $global:__MAIN__ $wordToComplete $commandAst $cursorPosition }
    if ($global:tw_cache.State -ne 'reading' -or $env:TABWRIGHT_HINTS -eq '0' -or $wordToComplete -match '^[^-]') { return }
    # Show the hint as results that do not change the word. It takes two results for PowerShell to list them.
    $same = if ($wordToComplete) { $wordToComplete } else { ' ' }
    foreach ($label in __READING__, ' ') { [Management.Automation.CompletionResult]::new($same, $label, 'Text', 'No completions') }
}
