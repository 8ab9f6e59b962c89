    . ./system.ps1
    . ./process.ps1
    . ./loader-watch.ps1
    . ./loader-request.ps1
    if (-not $global:tw_cache) { $global:tw_cache = @{ Loaded = ''; Asked = @{} } }
    if (-not $global:tw_requests) { $global:tw_requests = @{} }

    # The table of this copy of the program, under any spelling of its path. If it has none, a free folder.
    function Find-Watch($origin) {
        $own = Read-Watch $origin.Folder $origin
        if ($own.IsOurs) { return $own }
        $ending = '%' + ($origin.Path -replace '^.*[/\\]')
        foreach ($entry in Get-ChildItem -LiteralPath (Get-CacheFolder) -Filter 'powershell*' -ErrorAction Ignore) {
            $other = if ($entry.Name.EndsWith($ending)) { Read-Watch $entry.FullName $origin }
            if ($other.IsOurs) { return $other }
        }
        # Two long paths that end alike have the same key.
        $folder = $origin.Folder
        for ($number = 2; (Get-Entry "$folder/watch"); $number++) { $folder = "$(Get-CacheFolder)/powershell$number$($origin.Key)" }
        @{ Folder = $folder }
    }

    # Makes the executable's table current, and loads it. $caller is the command that gives the table, $project the
    # folder for which alone it holds, if any, and $firstWait how many seconds to wait where there is no old table.
    # Gives whether __MAIN__ may be called. While there is no current table, the cache's State is reading or failed.
    function Import-Table([string] $executable, [string[]] $caller, [string] $project, [double] $firstWait) {
        $cache = $global:tw_cache
        $cache.State = ''
        # A package's three shims share the table of the one that other programs find.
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
        # No file tells which version a shim would choose, so each shell asks once.
        $isUnsure = $watch.IsShim -and -not $cache.Asked[$origin.Folder]
        if (-not $watch.IsOurs -or $changes -or $isUnsure) {
            $exitCode = $global:LASTEXITCODE
            try {
                $mayAsk = -not (Test-Request $folder $caller) -and
                    ((Register-Attempt $folder "$($watch.Stamp) $($origin.Real) $time $changes") -or $isUnsure)
                if ($mayAsk) { Request-Table $origin $folder $caller $(if ($watch.IsOurs) { 1.5 } else { $firstWait }) }
            } finally {
                $global:LASTEXITCODE = $exitCode
            }
            $cache.Asked[$origin.Folder] = $true
            $watch = Read-Watch $folder $origin
            $changes = @(Get-Change $watch $origin)
        }
        # Each request that succeeds dates the table anew, also where its text stays.
        $isUnanswered = $watch.IsShim -and (Get-Time "$folder/attempt") -gt (Get-Time "$folder/table")
        if (-not $watch.IsOurs -or $changes -or $isUnanswered) {
            $cache.State = if (Test-Request $folder $caller) { 'reading' } else { 'failed' }
        }
        if (-not $watch.IsOurs) { return $false }
        $name = "$folder $($watch.Stamp)"
        if ($name -cne $cache.Loaded) {
            # Our own script, and nothing that was typed. Constrained language mode allows no other way.
            Invoke-Expression (Read-Text "$folder/table")
            $cache.Loaded = $name
        }
        $true
    }
