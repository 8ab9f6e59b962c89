    # Starting the program or its relay.
    # Sends a request and returns the lines that the program prints. Older programs ignore $form, the reply's format.
    function Send-Request([string[]] $words, [string] $form) {
        $caller = @(__RELAY__)
        $isDirect = -not $caller
        if ($isDirect) { $caller = @($words[0], __FLAG__) }
        $program, $request = $caller + 'v1:complete:powershell'
        foreach ($word in $words) { $request += Get-RequestWord $word }
        # A program whose table is out of date may no longer be enhanced, so it is not asked.
        # The --help is a second guard: a program without Tabwright prints its help and does no work.
        if ($isDirect) { $request += '--help' }
        if ($isDirect -and $global:tw_cache.State -eq 'reading') { '::tabwright:1:begin', __CHANGED__, ':', '::tabwright:1:end' }
        $command = if (-not ($isDirect -and $global:tw_cache.State)) { Find-Command $program }
        $outer = $env:TABWRIGHT_REPLY
        $global:LASTEXITCODE = 1
        try {
            $env:TABWRIGHT_REPLY = $form
            if ($command) { __SPEC__ | & $command @request 2>$null }
        } finally {
            $env:TABWRIGHT_REPLY = $outer
        }
    }
