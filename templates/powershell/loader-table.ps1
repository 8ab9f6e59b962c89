    . ./system.ps1
    . ./process.ps1
    . ./loader-watch.ps1
    . ./loader-request.ps1
    if (-not $global:tw_cache) { $global:tw_cache = @{ Loaded = ''; Asked = @{} } }
    if (-not $global:tw_requests) { $global:tw_requests = @{} }

    # Finds the table of this copy of the program, saved under any path to it. With none, returns an unused folder.
    function Find-Watch($origin) {
        $own = Read-Watch $origin.Folder $origin
        if ($own.IsOurs) { return $own }
        $ending = '%' + ($origin.Path -replace '^.*[/\\]')
        foreach ($entry in Get-ChildItem -LiteralPath (Get-CacheFolder) -Filter 'powershell*' -ErrorAction Ignore) {
            $other = if ($entry.Name.EndsWith($ending)) { Read-Watch $entry.FullName $origin }
            if ($other.IsOurs) { return $other }
        }
        # The key keeps only a path's last 80 characters, so two paths can collide. Number the folder if so.
        $folder = $origin.Folder
        for ($number = 2; (Get-Entry "$folder/watch"); $number++) { $folder = "$(Get-CacheFolder)/powershell$number$($origin.Key)" }
        @{ Folder = $folder }
    }

    # Brings the executable's table up to date, and loads it. $caller is the command to request the table from,
    # $project the folder that the table is limited to, if any, and $firstWait the seconds to wait with no old table.
    # Returns whether __MAIN__ may be called. With no up-to-date table, tw_cache.State is 'reading' or 'failed'.
    function Import-Table([string] $executable, [string[]] $caller, [string] $project, [double] $firstWait) {
        $cache = $global:tw_cache
        $cache.State = ''
        # app, app.cmd and app.ps1 share one table: that of app.cmd, the shim that other programs find.
        $twin = $executable -replace '\.ps1$', '.cmd'
        if ($onWindows -and (Get-Entry $twin)) { $executable = $twin }
        if ($onWindows) { $project = $project.Replace('\', '/') }
        $key = "$project$executable" -replace '^.+(?=.{80}$)' -replace '[/\\:]', '%'
        $origin = @{ Path = $executable; Real = Get-RealPath $executable; Project = $project; Key = $key; Folder = "$(Get-CacheFolder)/powershell$key" }
        $time = Get-Time $origin.Real
        if ($time -lt 0) { return $false }

        $watch = Find-Watch $origin
        $folder = $watch.Folder
        $changes = @(Get-Change $watch $origin)
        # No file shows which version of the program a shim would run, so each shell session requests the table once.
        $isUnsure = $watch.IsShim -and -not $cache.Asked[$origin.Folder]
        if (-not $watch.IsOurs -or $changes -or $isUnsure) {
            $exitCode = $global:LASTEXITCODE
            try {
                if (-not $watch.IsOurs) { Wait-Turn $folder $firstWait }
                $mayAsk = -not (Test-Request $folder $caller) -and
                    ((Register-Attempt $folder "$($watch.Stamp) $($origin.Real) $time $changes") -or $isUnsure)
                if ($mayAsk) { Request-Table $origin $folder $caller $(if ($watch.IsOurs) { 1.5 } else { $firstWait }) }
            } finally {
                $global:LASTEXITCODE = $exitCode
                Remove-Item -LiteralPath "$folder/waiting" -ErrorAction Ignore
            }
            $cache.Asked[$origin.Folder] = $true
            $watch = Read-Watch $folder $origin
            $changes = @(Get-Change $watch $origin)
        }
        # A successful request updates the table's modification time, even if its text is unchanged.
        $isUnanswered = $watch.IsShim -and (Get-Time "$folder/attempt") -gt (Get-Time "$folder/table")
        if (-not $watch.IsOurs -or $changes -or $isUnanswered) {
            $cache.State = if (Test-Request $folder $caller) { 'reading' } else { 'failed' }
        }
        if (-not $watch.IsOurs) { return $false }
        $name = "$folder $($watch.Stamp)"
        if ($name -cne $cache.Loaded) {
            # The table is our own script, with no typed text. Constrained language mode cannot load it any other way.
            Invoke-Expression (Read-Text "$folder/table")
            $cache.Loaded = $name
        }
        $true
    }
