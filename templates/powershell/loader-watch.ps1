    # The file `watch` beside a table says what the table was made from. Its paths are real ones, with slashes.

    # In milliseconds since 1970, or -1 if there is no such file.
    function Get-Time([string] $path) {
        $entry = Get-Entry $path
        if ($entry) { ($entry.LastWriteTimeUtc.Ticks - 621355968000000000) / 10000 } else { -1 }
    }

    function Read-Stamp([string] $folder) {
        if ($isConstrained) { return Get-Content -LiteralPath "$folder/table" -TotalCount 1 -ErrorAction Ignore }
        if (-not [IO.File]::Exists("$folder/table")) { return }
        $reader = [IO.StreamReader]::new("$folder/table")
        try { $reader.ReadLine() } finally { $reader.Dispose() }
    }

    # What is known of the table in a folder. IsOurs says that it is of this copy of the program, current or not.
    # Files are lines of two times, and a path that must be dated between them.
    function Read-Watch([string] $folder, $origin) {
        $stamp = Read-Stamp $folder
        $noted, $real, $bin, $project, $kind, $files = "$(Read-Text "$folder/watch")".TrimEnd("`n").Split("`n")
        $watch = @{ Folder = $folder; Stamp = $stamp; Files = $files; IsShim = $kind -eq 'shim' }
        if ($stamp -and $stamp -ceq $noted) {
            # Projects may share a file through a hard link, and yet have other versions around it.
            $isSameFile = $real -eq $origin.Real -and $origin.Path -notmatch '[/\\]node_modules[/\\]'
            $watch.IsOurs = $project -eq $origin.Project -and ($isSameFile -or $bin -eq (Get-RealPath ($origin.Path -replace '[/\\][^/\\]*$')))
            $watch.Real = $real
        } elseif ($stamp) {
            # An older program has written this table. It leaves two dated files, and perhaps a link to its script.
            $watch.IsOurs = $folder -eq $origin.Folder
            $watch.Files = @("$(Get-Time "$folder/before") $(Get-Time "$folder/after") $($origin.Real)")
            if (Get-Entry "$folder/script") { $watch.Files += "0 $(Get-Time "$folder/table") $(Get-RealPath "$folder/script")" }
        }
        $watch
    }

    # The watched files that have changed, each with its time.
    function Get-Change($watch, $origin) {
        if ($watch.Real -and $watch.Real -ne $origin.Real) { $origin.Real }
        foreach ($file in $watch.Files) {
            $before, $after, $path = $file.Split([char[]] ' ', 3)
            $time = Get-Time $path
            if ($time -lt $before -or $time -gt $after) { "$time $path" }
        }
    }
