    # Asking a program for its table. A request goes on in the background if the wait for it ends first.

    # Records a request, unless a shell has made the same one within a minute: that is still running, or has failed.
    function Register-Attempt([string] $folder, [string] $reason) {
        $age = ([DateTime]::UtcNow - [DateTime] '1970-01-01').TotalMilliseconds - (Get-Time "$folder/attempt")
        $isRepeat = $age -ge 0 -and $age -lt 60000 -and $reason.Equals((Read-Text "$folder/attempt"))
        -not $isRepeat -and (Save-Text "$folder/attempt" $reason)
    }

    # Whether this shell's request for the folder is still running. One that has hung for two minutes is ended; the
    # tabwright command keeps to the user's --timeout by itself.
    function Test-Request([string] $folder, [string[]] $caller) {
        $run = $global:tw_requests[$folder]
        if (-not $run -or $run.Process.HasExited) { return $false }
        if ($caller[1] -eq '--relay-completion' -or ((Get-Date) - $run.Began).TotalSeconds -lt 120) { return $true }
        $run.Process.Kill()
        $false
    }

    # Gives whether the program has ended with status 1 and printed nothing. Constrained language mode cannot tell.
    function Send-TableRequest([string] $folder, [string] $path, [string[]] $request, [double] $patience) {
        if ($isConstrained) {
            $null = Invoke-Program $path $request $patience
            return $false
        }
        if ($onWindows -and $path -like '*.ps1') {
            $call = '& ' + (@(foreach ($word in @($path) + $request) { Get-Quoted $word }) -join ' ')
            $path = if ($PSEdition -eq 'Core') { "$PSHOME\pwsh.exe" } else { "$PSHOME\powershell.exe" }
            $request = '-NoProfile', '-NonInteractive', '-Command', $call
        }
        $run = Start-Program $path $request
        $global:tw_requests[$folder] = $run
        $run -and (Wait-Program $run $patience) -and $run.Process.ExitCode -eq 1 -and
            $run.Errors.Wait(50) -and -not ($run.Output.Result + $run.Errors.Result)
    }

    function Request-Table($origin, [string] $folder, [string[]] $caller, [double] $patience) {
        $program, $request = $caller + 'v1:table:powershell'
        foreach ($word in $origin.Path, $folder, $origin.Project) { $request += Get-RequestWord $word }
        $path = (Find-Command $program 'Application, ExternalScript').Path
        if (-not $path) { return }
        # An enhanced program ignores the --help. One that has been downgraded to a plain program shows help, and does no work.
        $isSilent = Send-TableRequest $folder $path ($request + '--help') $patience
        # A program with the first release of Tabwright refuses the extra word. Unlike any help, that prints nothing.
        if ($isSilent) { $null = Send-TableRequest $folder $path $request $patience }
    }
