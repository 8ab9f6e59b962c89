# Loads PowerShell completion for __NAME__ on the first TAB. __MARK__

$global:tw_state = @{}

$global:tw_load = {
    param($wordToComplete, $commandAst, $cursorPosition)
    Set-StrictMode -Off
    $ErrorActionPreference = 'SilentlyContinue'
    $state = $global:tw_state

    # Changes whenever the file is replaced, or a link to it is turned elsewhere.
    function Get-Signature([string] $path) {
        $file = [IO.FileInfo]::new($path)
        if ($file.LinkTarget) { $file = $file.ResolveLinkTarget($true) }
        if ($file.Exists) { "$($file.FullName) $($file.LastWriteTimeUtc.Ticks) $($file.Length);" }
    }

    $name = $commandAst.GetCommandName()
    if (-not $name) { $name = '__NAME__' }
    $command = $ExecutionContext.InvokeCommand.GetCommand($name, 'Alias, Application, ExternalScript')
    if ($command.ResolvedCommand) { $command = $command.ResolvedCommand }
    $path = $command.Path
    if (-not $path -or -not (Get-Signature $path)) { return }

    $root = $env:XDG_CACHE_HOME
    if (-not $root) { $root = $env:LOCALAPPDATA }
    if (-not $root) { $root = [IO.Path]::Combine($HOME, '.cache') }
    $cache = [IO.Path]::Combine($root, 'tabwright', '__NAME__', 'powershell' + ($path -replace '^.+(?=.{80}$)|[/\\:]', '%'))
    $table = [IO.Path]::Combine($cache, 'table')
    $record = [IO.Path]::Combine($cache, 'signature')
    $script = [IO.Path]::Combine($cache, 'script')

    $signature = "$(Get-Signature $path)$(Get-Signature $script)"
    $fresh = [IO.File]::Exists($table) -and [IO.File]::Exists($record) -and [IO.File]::ReadAllText($record) -ceq $signature
    # After a failure, wait for another program, or a minute.
    if (-not $fresh -and ($state.Failed -cne $signature -or [DateTime]::UtcNow -gt $state.RetryAt)) {
        $caller = @(__RELAY__)
        if (-not $caller) { $caller = @($path, __FLAG__) }
        $program, $request = $caller + 'v1:table:powershell'
        foreach ($word in $path, $cache) { $request += 'x' + [BitConverter]::ToString([Text.Encoding]::UTF8.GetBytes($word)).Replace('-', '') }
        $exitCode = $global:LASTEXITCODE
        $lines = @()
        $command = $ExecutionContext.InvokeCommand.GetCommand($program, 'All')
        if ($command) { $lines = @('' | & $command @request 2>$null) }
        $global:LASTEXITCODE = $exitCode
        if ($lines -contains '::tabwright:1:end') {
            [IO.File]::WriteAllText($record, "$(Get-Signature $path)$(Get-Signature $script)")
        } else {
            $state.Failed = $signature
            $state.RetryAt = [DateTime]::UtcNow.AddMinutes(1)
        }
    }
    if (-not [IO.File]::Exists($table)) { return }

    $reader = [IO.StreamReader]::new($table)
    try {
        $stamp = $reader.ReadLine()
        if ($stamp -cne $state.Loaded) {
            & ([scriptblock]::Create($reader.ReadToEnd()))
            $state.Loaded = $stamp
        }
    } finally {
        $reader.Dispose()
    }
    & $global:__MAIN__ $wordToComplete $commandAst $cursorPosition
}
