    . ./request.ps1
    function Read-Reply([object[]] $lines = @()) {
        $begin = [Array]::LastIndexOf($lines, '::tabwright:1:begin')
        $end = [Array]::LastIndexOf($lines, '::tabwright:1:end')
        if ($begin -lt 0 -or $end -lt $begin + 3) { return New-Answer }
        $answer = New-Answer ([regex]::Unescape($lines[$begin + 1]))
        # In a reply, the fourth field of the options holds the earlier words of another command's line.
        if ($answer.IsCommand -and $answer.Source) { $answer.Passed = $answer.Source -split '\x1f' } # if command
        $answer.Lead = [regex]::Unescape($lines[$begin + 2].Substring(1))
        $answer.Candidates = @(for ($i = $begin + 3; $i -lt $end; $i++) { [regex]::Unescape($lines[$i]) })
        $answer
    }

    # The reply is reused for a second TAB on the same line, for 2 seconds or until a command is run.
    function Get-ProgramAnswer([string[]] $words) {
        $memo = $global:tw_last_reply
        $key = "$($global:tw_cache.State) $PWD $((Get-History -Count 1).Id) $($words -join "`0")"
        if (-not $key.Equals($memo.Key) -or [DateTime]::UtcNow -gt $memo.Until) {
            $memo.Key = ''
            $memo.Lines = @(Send-Request $words '2')
            $memo.Key = $key
            $memo.Until = [DateTime]::UtcNow.AddSeconds(2)
        }
        Read-Reply $memo.Lines
    }
