    . ./value-cache.ps1 # if cache
    # An executable in an absolute folder of PATH: never a function, an alias, or a file of the current folder.
    function Find-Executable([string] $name) { # if run
        $endings = if ($onWindows -and $name -notmatch '\.(exe|com|cmd|bat)$') { '.exe', '.com', '.cmd', '.bat' } else { '' }
        $folders = if ($onWindows) { $env:PATH.Replace('"', '').Split(';') -match '^([a-z]:[\\/]|\\\\)' } else { $env:PATH.Split(':') -match '^/' }
        foreach ($folder in $folders) {
            foreach ($ending in $endings) {
                $entry = Get-Entry "$folder/$name$ending"
                if (-not $entry -or "$($entry.Attributes)" -match 'Directory') { continue }
                if ($onWindows -or "$($entry.UnixFileMode)" -match '^$|Execute') { return $entry.FullName }
            }
        }
    }

    # What the command in these rows prints, or nothing if it fails.
    function Invoke-Run([int[]] $rows) { # if run
        $name, $arguments = foreach ($row in $rows) { Get-Row $row }
        $path = Find-Executable $name
        # cmd.exe reads the arguments of a batch file as shell text.
        if (-not $path -or ($path -match '\.(cmd|bat)$' -and "$arguments" -match __UNSAFE__)) { return }
        # Completion in an editor cannot be stopped with Ctrl-C, so there must be a time limit.
        Invoke-Program $path $arguments 10
    }

    # Each line of a command's output is a value, then perhaps a tab and a description. Skips those of the row $list.
    function Read-Output([string] $output, [string] $kind, $list) { # if run
        # Unlike @{}, this hashtable is case-sensitive.
        $seen = [hashtable]::new()
        foreach ($listed in (Get-Row $list).Split("`n")) { $seen[$listed.Split("`t")[0]] = $true }
        foreach ($match in [regex]::Matches($output, '(?m)^(\P{Cc}+)(?:\t(.*?))?\r?$')) {
            $value, $description = $match.Groups[1].Value, $match.Groups[2].Value
            if (-not $seen.ContainsKey($value)) { "$value`t$($description -replace '\p{Cc}', ' ')`t$(if ($value.EndsWith('/')) { 'n' } else { $kind })" }
            $seen[$value] = $true
        }
    }

    # Gets all values from a slot's `run` command or predictor, unfiltered. $answer holds the slot's options.
    function Get-SourceAnswer($answer, [string[]] $words, [string] $lead, $list) {
        $seconds, $id, $watchRow, $how, $rows = $answer.Source.Split(' ')
        $output = $null # unless cache
        # What was typed may hold a secret, and does not reach a `run`.
        $key = if ($seconds -ne '0') { Get-ValueKey $id $(if ($how -eq 'run') { $words[0] } else { $words }) } # if cache
        # The state is read before the values are fetched, so that a change during the fetch is noticed.
        $state = if ($key) { Get-WatchedState $watchRow } # if cache
        $output = if ($key) { Read-CachedValue $key $state $seconds } # if cache
        if ($null -eq $output) {
            if ($how -eq 'run') { $output = Invoke-Run $rows } # if run
            if ($how -ne 'run') { $output = (Send-Request ($words + $lead) 'values') -join "`n" } # if predictor
            $hasValues = if ($how -eq 'run') { "$output" -match '(?m)^\P{Cc}+(\t|\r?$)' } else { $global:LASTEXITCODE -eq 0 } # if cache
            if ($key -and $hasValues) { Save-CachedValue $key $state $output } # if cache
        }
        if ($how -eq 'run') { # if run
            $answer.Candidates = @(Read-Output $output $(if ($answer.IsCommaList) { 'n' } else { 'w' }) $list)
        }
        if ($how -ne 'run') { # if predictor
            # The reply is for an empty word, so it does not say what a word that looks like a path gets.
            $reply = Read-Reply $output.Split("`n")
            foreach ($field in 'Candidates', 'Hint', 'HintIsMessage') { $answer[$field] = $reply[$field] }
        }
        $answer
    }
