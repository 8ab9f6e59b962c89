    # The words travel as hexadecimal, which PowerShell 5.1 and npm's shims pass on unchanged.
    function Get-ProgramAnswer([string[]] $words) {
        $caller = @(__RELAY__)
        if (-not $caller) { $caller = @(($words[0] -replace '^\$HOME(?=[/\\])', '~'), __FLAG__) }
        $program, $request = $caller + 'v1:complete:powershell'
        foreach ($word in $words) { $request += 'x' + [BitConverter]::ToString([Text.Encoding]::UTF8.GetBytes($word)).Replace('-', '') }
        # The reply is kept for a second TAB on the same line, until a command is run.
        $memo = $global:tw_memo
        $key = "$PWD $((Get-History -Count 1).Id) $request"
        if (-not $key.Equals($memo.Key) -or [DateTime]::UtcNow -gt $memo.Until) {
            $exitCode = $global:LASTEXITCODE
            $memo.Lines = @()
            $memo.Key = ''
            $command = $ExecutionContext.InvokeCommand.GetCommand($program, 'All')
            if ($command) { $memo.Lines = @(__SPEC__ | & $command @request 2>$null) }
            $global:LASTEXITCODE = $exitCode
            $memo.Key = $key
            $memo.Until = [DateTime]::UtcNow.AddSeconds(2)
        }
        Read-Reply $memo.Lines
    }

    function Read-Reply($lines) {
        $begin = [Array]::LastIndexOf($lines, '::tabwright:1:begin')
        $end = [Array]::LastIndexOf($lines, '::tabwright:1:end')
        if ($begin -lt 0 -or $end -lt $begin + 3) { return @{ Options = @('-'); Lead = ''; Candidates = @() } }
        $options, $lead = $lines[$begin + 1], $lines[$begin + 2]
        $candidates = for ($i = $begin + 3; $i -lt $end; $i++) { [regex]::Unescape($lines[$i]) }
        @{ Options = $options.Split(' '); Lead = [regex]::Unescape($lead.Substring(1)); Candidates = @($candidates) }
    }
