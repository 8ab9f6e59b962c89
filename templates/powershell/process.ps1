    # As Windows programs split their command line, and as .NET does for those of other systems.
    function Join-Argument([string[]] $arguments) {
        $texts = foreach ($argument in $arguments) {
            if ($argument -match '^[^\s"]+\z') { $argument } else { '"' + ($argument -replace '(\\*)"', '$1$1\"' -replace '\\+\z', '$0$0') + '"' }
        }
        $texts -join ' '
    }

    # What an executable prints, if it succeeds in time. It gets no input, and its errors are dropped.
    # PowerShell's own way to run one has no time limit, reads in the console's code page, and in 5.1 loses quotes.
    function Invoke-Program([string] $path, [string[]] $arguments, [double] $seconds, [switch] $mayFinish) {
        if ($isConstrained) {
            $lines = @() | & $path @arguments 2>$null
            if ($global:LASTEXITCODE -eq 0) { $lines -join "`n" }
            return
        }
        $start = [Diagnostics.ProcessStartInfo] @{
            FileName = $path
            Arguments = Join-Argument $arguments
            WorkingDirectory = $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
            UseShellExecute = $false
            CreateNoWindow = $true
            RedirectStandardInput = $true
            RedirectStandardOutput = $true
            RedirectStandardError = $true
            StandardOutputEncoding = [Text.Encoding]::UTF8
        }
        try { $process = [Diagnostics.Process]::Start($start) } catch { return $Error.RemoveAt(0) }
        try {
            $process.StandardInput.Close()
            $process.BeginErrorReadLine()
            $output = $process.StandardOutput.ReadToEndAsync()
            $began = Get-Date
            while (-not ($process.WaitForExit(50) -and $output.Wait(50))) {
                $waited = ((Get-Date) - $began).TotalSeconds
                # The line editor takes a Ctrl-C for a key, which cannot be looked at without taking it. So any key ends a long wait.
                if ($waited -gt $seconds -or ($waited -gt 2 -and -not [Console]::IsInputRedirected -and [Console]::KeyAvailable)) { return }
            }
            if ($process.ExitCode -eq 0) { $output.Result }
        } finally {
            if (-not $mayFinish -and -not $process.HasExited) { $process.Kill() }
        }
    }
