    # Asking a program for its table. If the wait times out, the request continues in the background.

    # How many milliseconds ago the file was written.
    function Get-Age([string] $path) {
        ([DateTime]::UtcNow - [DateTime] '1970-01-01').TotalMilliseconds - (Get-Time $path)
    }

    # Of several shells that have no table, only one can create the file "waiting". The others wait until it removes that.
    function Wait-Turn([string] $folder, [double] $maxWait) {
        if (-not (Save-Text "$folder/now" '')) { return }
        while (-not (New-Item -Path "$folder/waiting" -ItemType File -ErrorAction Ignore)) {
            $age = Get-Age "$folder/waiting"
            if ($age -lt -5000 -or $age -gt $maxWait * 1000 + 1000) { return }
            Start-Sleep -Milliseconds 50
        }
    }

    # Records a request. Returns false if any shell made the same one in the last minute: it is running or has failed.
    function Register-Attempt([string] $folder, [string] $reason) {
        $age = Get-Age "$folder/attempt"
        $isRepeat = $age -ge 0 -and $age -lt 60000 -and $reason.Equals((Read-Text "$folder/attempt"))
        -not $isRepeat -and (Save-Text "$folder/attempt" $reason)
    }

    # Whether this shell's request for the folder is still running. Kills a request that has run for two minutes,
    # except one to the tabwright command, which enforces the user's --timeout itself.
    function Test-Request([string] $folder, [string[]] $caller) {
        $run = $global:tw_requests[$folder]
        if (-not $run -or $run.Process.HasExited) { return $false }
        if ($caller[1] -eq '--relay-completion' -or ((Get-Date) - $run.Began).TotalSeconds -lt 120) { return $true }
        $run.Process.Kill()
        $false
    }

    function Send-TableRequest([string] $folder, [string] $path, [string[]] $request, [double] $maxWait) {
        if ($isConstrained) {
            $null = Invoke-Program $path $request $maxWait
            return
        }
        if ($onWindows -and $path -like '*.ps1') {
            $call = '& ' + (@(foreach ($word in @($path) + $request) { Get-Quoted $word }) -join ' ')
            $path = if ($PSEdition -eq 'Core') { "$PSHOME\pwsh.exe" } else { "$PSHOME\powershell.exe" }
            $request = '-NoProfile', '-NonInteractive', '-Command', $call
        }
        $run = Start-Program $path $request
        $global:tw_requests[$folder] = $run
        if ($run) { $null = Wait-Program $run $maxWait }
    }

    function Request-Table($origin, [string] $folder, [string[]] $caller, [double] $maxWait) {
        $program, $request = $caller + 'v1:table:powershell'
        foreach ($word in $origin.Path, $folder, $origin.Project) { $request += Get-RequestWord $word }
        $path = (Find-Command $program 'Application, ExternalScript').Path
        if (-not $path) { return }
        # The program resolves relative watched paths against this variable, which PowerShell does not keep up to date.
        $outer = $env:PWD
        try {
            $env:PWD = $PWD.ProviderPath
            # An enhanced program ignores the --help. A version without Tabwright prints its help, and does no work.
            Send-TableRequest $folder $path ($request + '--help') $maxWait
        } finally {
            $env:PWD = $outer
        }
    }
