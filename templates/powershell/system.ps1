    # Constrained language mode forbids most of .NET, so in that mode the functions below use slower cmdlets.
    $isConstrained = $ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage'
    $onWindows = [IO.Path]::DirectorySeparatorChar -eq '\'

    # The command that a name stands for, with aliases resolved.
    function Find-Command([string] $name, [string] $types = 'All') {
        $command = if ($isConstrained) { @(Get-Command ($name -replace '[][*?`]', '`$0') -CommandType $types -ErrorAction Ignore)[0] }
        else { $ExecutionContext.InvokeCommand.GetCommand($name, $types) }
        if ($command.ResolvedCommand) { $command.ResolvedCommand } else { $command }
    }

    # A file or folder, if it exists.
    function Get-Entry([string] $path) { # if run or cache
        if ($isConstrained) { return Get-Item -LiteralPath $path -Force -ErrorAction Ignore }
        $entry = [IO.FileInfo]::new($path)
        if ([int] $entry.Attributes -gt 0) { $entry }
    }

    # The path with symbolic links and junctions resolved.
    function Get-RealPath([string] $path, [int] $hops = 0) { # if cache
        if ($onWindows) { $path = $path.Replace('\', '/') }
        $real = [regex]::Match($path, '^(//[^/]+/[^/]+|[^/]*)').Value
        foreach ($name in $path.Substring($real.Length).Split('/') -notmatch '^\.?$') {
            if ($name -eq '..') { $real = $real -replace '/[^/]*$'; continue }
            # Most parts of a path are no link, and a call of Get-Entry would cost more than this look.
            if (-not ($isConstrained -or [IO.FileInfo]::new("$real/$name").Attributes -band [IO.FileAttributes]::ReparsePoint)) { $real += "/$name"; continue }
            $entry = Get-Entry "$real/$name"
            $target = if ($hops -lt 40 -and $entry.Attributes -band [IO.FileAttributes]::ReparsePoint) { @($entry.Target)[0] }
            if ($target -and $target -notmatch '^([a-z]:)?[/\\]') { $target = "$real/$target" }
            $real = if ($target) { Get-RealPath $target ($hops + 1) } else { "$real/$name" }
        }
        $real
    }

    function Read-Text([string] $path) { # if cache
        if ($isConstrained) { Get-Content -LiteralPath $path -Raw -Encoding UTF8 -ErrorAction Ignore }
        elseif ([IO.File]::Exists($path)) { [IO.File]::ReadAllText($path) }
    }

    # The XDG standard says to ignore a relative path in its variables.
    function Test-Absolute([string] $path) { # if cache
        $path -match $(if ($onWindows) { '^([a-z]:)?[/\\]' } else { '^/' })
    }

    function Get-CacheFolder { # if cache
        $root = $env:XDG_CACHE_HOME
        if (-not (Test-Absolute $root)) { $root = $env:LOCALAPPDATA }
        if (-not $root) { $root = "$HOME/.cache" }
        "$root/tabwright/__NAME__"
    }

    # Atomically writes a cache file that only its owner can read. Returns whether the file could be created.
    function Save-Text([string] $path, [string] $text) { # if cache
        # Under sudo, root must not write in a user's cache, because that user could not use the files afterwards.
        if ($env:SUDO_USER -and $env:SUDO_UID -ne '0' -and (Get-Item -LiteralPath $HOME).User -eq $env:SUDO_USER) { return $false }
        $draft = New-Item -Path "$path.$PID" -ItemType File -Force -ErrorAction Ignore
        if (-not $draft) { return $false }
        if (-not $onWindows) { /usr/bin/env chmod go= $draft.FullName $draft.DirectoryName $draft.Directory.Parent.FullName 2>$null }
        Set-Content -LiteralPath $draft.FullName -Value $text -Encoding UTF8 -NoNewline -ErrorAction Ignore
        Move-Item -LiteralPath $draft.FullName -Destination $path -Force -ErrorAction Ignore
        $true
    }

    function Get-Quoted([string] $text) {
        "'" + ($text -replace '[\x27\u2018-\u201b]', '$0$0') + "'"
    }

    # A word of a request: its UTF-8 bytes in hexadecimal, which PowerShell 5.1 and npm's shims pass on unchanged.
    function Get-RequestWord([string] $word) { # if asks
        $bytes = foreach ($match in [regex]::Matches([uri]::EscapeDataString($word), '%..|.')) {
            if ($match.Length -gt 1) { $match.Value.Substring(1) } else { '{0:X2}' -f [int] $match.Value[0] }
        }
        'x' + ($bytes -join '')
    }
