    # The file `watch` beside a table lists the files it was made from, with links resolved and forward slashes.

    # A file's modification time in milliseconds since 1970, or -1 if there is no such file.
    function Get-Time([string] $path) {
        $entry = if ($isConstrained) { Get-Entry $path } else { [IO.FileInfo]::new($path) }
        if ([int] $entry.Attributes -gt 0) { ($entry.LastWriteTimeUtc.Ticks - 621355968000000000) / 10000 } else { -1 }
    }

    function Read-Stamp([string] $folder) {
        if ($isConstrained) { return Get-Content -LiteralPath "$folder/table" -TotalCount 1 -ErrorAction Ignore }
        if (-not [IO.File]::Exists("$folder/table")) { return }
        $reader = [IO.StreamReader]::new("$folder/table")
        try { $reader.ReadLine() } finally { $reader.Dispose() }
    }

    # Reads a folder's watch list. IsOurs is true if the table is for this copy of the program, even out of date.
    # Each line of Files has two times, and a path whose modification time must lie between them.
    # Paths has the lines of the file `paths`, which lists what the program's author watches.
    function Read-Watch([string] $folder, $origin) {
        $stamp = Read-Stamp $folder
        $noted, $real, $bin, $project, $kind, $files = "$(Read-Text "$folder/watch")".TrimEnd("`n").Split("`n")
        $watch = @{ Folder = $folder; Stamp = $stamp; Files = $files; IsShim = $kind -eq 'shim'; Noted = $noted }
        if ($stamp -and $real) {
            # In node_modules the same file is not enough: projects may hard-link it, yet have different dependencies.
            $isSameFile = $real -eq $origin.Real -and $origin.Path -notmatch '[/\\]node_modules[/\\]'
            $watch.IsOurs = $project -eq $origin.Project -and ($isSameFile -or $bin -eq (Get-RealPath ($origin.Path -replace '[/\\][^/\\]*$')))
            $watch.Real = $real
            $pathsStamp, $paths = "$(Read-Text "$folder/paths")".TrimEnd("`n").Split("`n")
            if ($stamp -ceq $pathsStamp) { $watch.Paths = $paths }
        }
        $watch
    }

    # The watched files that have changed, each with its time.
    function Get-Change($watch, $origin) {
        if ($watch.Noted -cne $watch.Stamp) { 'the watch list of another table' }
        if ($watch.Real -and $watch.Real -ne $origin.Real) { $origin.Real }
        foreach ($file in $watch.Files) {
            $before, $after, $path = $file.Split([char[]] ' ', 3)
            $time = Get-Time $path
            if ($time -lt $before -or $time -gt $after) { "$time $path" }
        }
        # A path that was missing has the time -1, as from Get-Time.
        foreach ($line in $watch.Paths) {
            $before, $after, $path, $target = $line.Split([char[]] "`t", 4)
            $real = Get-RealPath $(if ($path.StartsWith('./')) { "$($PWD.ProviderPath)/$path" } else { $path })
            $time = Get-Time $real
            $isElsewhere = $time -ge 0 -and $target -ne $path -and $real -ne $target
            if ($time -lt $before -or $time -gt $after -or $isElsewhere) { "$time $real" }
        }
    }
