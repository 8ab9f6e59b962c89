    # Quotes arguments by the rules that Windows programs use to split a command line. .NET uses them on Unix too.
    # In a batch file, a bare bracket could end a block.
    function Join-Argument([string[]] $arguments) {
        $texts = foreach ($argument in $arguments) {
            if ($argument -match '^[^\s"()]+\z') { $argument } else { '"' + ($argument -replace '(\\*)"', '$1$1\"' -replace '\\+\z', '$0$0') + '"' }
        }
        $texts -join ' '
    }

    # Starts an executable with empty stdin. Returns its Process, and tasks reading stdout (Output) and stderr (Errors).
    # PowerShell's & operator has no time limit, reads in the console's code page, and in 5.1 loses quotes.
    function Start-Program([string] $path, [string[]] $arguments, [string] $folder) {
        $start = [Diagnostics.ProcessStartInfo] @{
            FileName = $path
            Arguments = Join-Argument $arguments
            WorkingDirectory = if ($folder) { $folder } else { $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath }
            UseShellExecute = $false
            CreateNoWindow = $true
            RedirectStandardInput = $true
            RedirectStandardOutput = $true
            RedirectStandardError = $true
            StandardOutputEncoding = [Text.Encoding]::UTF8
        }
        try { $process = [Diagnostics.Process]::Start($start) } catch { return $Error.RemoveAt(0) }
        $process.StandardInput.Close()
        @{ Process = $process; Output = $process.StandardOutput.ReadToEndAsync(); Errors = $process.StandardError.ReadToEndAsync(); Began = Get-Date }
    }

    # Waits for a program, until $seconds after its start. Returns whether the program has exited.
    function Wait-Program($run, [double] $seconds) {
        while (-not ($run.Process.WaitForExit(50) -and $run.Output.Wait(50))) {
            $waited = ((Get-Date) - $run.Began).TotalSeconds
            # Here Ctrl-C arrives as a key, and reading a key would consume it. So any key ends a wait after 2 seconds.
            if ($waited -gt $seconds -or ($waited -gt 2 -and -not [Console]::IsInputRedirected -and [Console]::KeyAvailable)) { return $false }
        }
        $true
    }

    # What an executable prints, if it succeeds in time. It gets no input, and its errors are dropped.
    function Invoke-Program([string] $path, [string[]] $arguments, [double] $seconds) {
        if ($isConstrained) {
            $lines = @() | & $path @arguments 2>$null
            if ($global:LASTEXITCODE -eq 0) { $lines -join "`n" }
            return
        }
        $run = Start-Program $path $arguments
        if (-not $run) { return }
        try {
            if ((Wait-Program $run $seconds) -and $run.Process.ExitCode -eq 0) { $run.Output.Result }
        } finally {
            if (-not $run.Process.HasExited) { $run.Process.Kill() }
        }
    }
