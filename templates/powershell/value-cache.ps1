    # A cache file holds its key and the state of the watched paths on the first line, and then the output.
    # Its modification time gives the output's age.

    # $id identifies the flag or argument, its `run` command and the program's version.
    function Get-ValueKey([string] $id, [string[]] $words) {
        # Resolve symbolic links: a version manager such as fnm gives each shell its own link to the program.
        $parts = @($id, (Get-RealPath "$((Find-Command $words[0]).Path)"), "$PWD") + $words[1..$words.Count]
        $(foreach ($part in $parts) { [uri]::EscapeDataString($part) }) -join ' '
    }

    # The modification times of the paths in a table row, as one line. A missing path has no time.
    function Get-WatchedState([int] $row) {
        $times = foreach ($path in "$(Get-Row $row)".Split("`n") -ne '') {
            if ($path.StartsWith('~/')) { $path = $HOME + $path.Substring(1) }
            if ($path.StartsWith('./')) { $path = "$($PWD.ProviderPath)/$path" }
            "@$((Get-Entry (Get-RealPath $path)).LastWriteTimeUtc.Ticks)"
        }
        "$times"
    }

    function Get-ValueFile([string] $key) {
        [long] $hash = 0
        foreach ($char in $key.ToCharArray()) { $hash = ($hash * 131 + [int] $char) % 4294967291 }
        "$(Get-CacheFolder)/powershell-values/$hash"
    }

    function Read-CachedValue([string] $key, [string] $state, [double] $seconds) {
        $entry = Get-Entry (Get-ValueFile $key)
        if (-not $entry) { return }
        $age = ([DateTime]::UtcNow - $entry.LastWriteTimeUtc).TotalSeconds
        $noted, $output = (Read-Text $entry.FullName) -split "`n", 2
        if ($age -ge 0 -and $age -lt $seconds -and "$key $state".Equals($noted)) { $output }
    }

    function Save-CachedValue([string] $key, [string] $state, [string] $output) {
        $file = Get-ValueFile $key
        $others = @(Get-ChildItem -LiteralPath ($file -replace '/\d+$') -File -ErrorAction Ignore)
        if ($others.Count -ge 200) { $others | Remove-Item -Force -ErrorAction Ignore }
        $null = Save-Text $file "$key $state`n$output"
    }
