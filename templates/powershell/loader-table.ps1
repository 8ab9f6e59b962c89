    . ./system.ps1
    . ./process.ps1
    . ./loader-watch.ps1
    if (-not $global:tw_cache) { $global:tw_cache = @{ Loaded = ''; Asked = @{} } }

    # The tables of executables that have this one's name, the newest first.
    function Get-OtherFolder($origin) {
        $ending = '%' + ($origin.Path -replace '^.*[/\\]')
        Get-ChildItem -LiteralPath (Get-CacheFolder) -Filter 'powershell*' -ErrorAction Ignore |
            Where-Object { $_.Name.EndsWith($ending) } | Sort-Object LastWriteTimeUtc -Descending | ForEach-Object FullName
    }

    # The table under this spelling of the path, or the one that another spelling has left.
    function Find-Watch($origin) {
        $own = Read-Watch $origin.Folder $origin
        if ($own.IsOurs) { return $own }
        foreach ($folder in Get-OtherFolder $origin) {
            $other = Read-Watch $folder $origin
            if ($other.IsOurs) { return $other }
            if ($other.Stamp -and -not $own.StandIn) { $own.StandIn = $other }
        }
        $own
    }

    # Asks for a new table, which goes on being made if the wait ends first.
    function Request-Table($origin, $watch, [string[]] $caller) {
        $program, $request = $caller + 'v1:table:powershell'
        foreach ($word in $origin.Path, $watch.Folder, $origin.Project) { $request += Get-RequestWord $word }
        $path = (Find-Command $program 'Application, ExternalScript').Path
        if ($onWindows -and -not $isConstrained -and $path -like '*.ps1') {
            $call = '& ' + (@(foreach ($word in @($path) + $request) { Get-Quoted $word }) -join ' ')
            $path = if ($PSEdition -eq 'Core') { "$PSHOME\pwsh.exe" } else { "$PSHOME\powershell.exe" }
            $request = '-NoProfile', '-NonInteractive', '-Command', $call
        }
        $patience = if ($watch.Stamp -or $watch.StandIn) { 1.5 } else { 10 }
        if ($path) { $null = Invoke-Program $path $request $patience -mayFinish }
    }

    # Records a request, unless a shell has made the same one within a minute: that is still running, or has failed.
    function Register-Attempt([string] $folder, [string] $reason) {
        $age = ([DateTime]::UtcNow - [DateTime] '1970-01-01').TotalMilliseconds - (Get-Time "$folder/attempt")
        $isRepeat = $age -ge 0 -and $age -lt 60000 -and $reason.Equals((Read-Text "$folder/attempt"))
        -not $isRepeat -and (Save-Text "$folder/attempt" $reason)
    }

    # Makes the executable's table current, and loads it. $caller is the command that gives the table, and $project
    # the folder for which alone it holds, if any. Gives whether __MAIN__ may be called.
    function Import-Table([string] $executable, [string[]] $caller, [string] $project) {
        $cache = $global:tw_cache
        # A package's three shims share the table of the one that other programs find.
        $twin = $executable -replace '\.ps1$', '.cmd'
        if ($onWindows -and (Get-Entry $twin)) { $executable = $twin }
        if ($onWindows) { $project = $project.Replace('\', '/') }
        $key = "$project$executable" -replace '^.+(?=.{80}$)' -replace '[/\\:]', '%'
        $origin = @{ Path = $executable; Real = Get-RealPath $executable; Project = $project; Folder = "$(Get-CacheFolder)/powershell$key" }
        $time = Get-Time $origin.Real
        if ($time -lt 0) { return $false }

        $watch = Find-Watch $origin
        $changes = @(Get-Change $watch)
        # No file tells which version a shim would choose, so each shell asks once.
        $isUnsure = $watch.IsShim -and -not $cache.Asked[$origin.Folder]
        if (-not $watch.IsOurs -or $changes -or $isUnsure) {
            $exitCode = $global:LASTEXITCODE
            try {
                $isNew = Register-Attempt $watch.Folder "$($watch.Stamp) $($origin.Real) $time $changes"
                if ($isNew -or $isUnsure) { Request-Table $origin $watch $caller }
            } finally {
                $global:LASTEXITCODE = $exitCode
            }
            $cache.Asked[$origin.Folder] = $true
            $watch.Stamp = Read-Stamp $watch.Folder
            if (-not $watch.Stamp) { $watch = $watch.StandIn }
            if (-not $watch) { return $false }
        }
        $name = "$($watch.Folder) $($watch.Stamp)"
        if ($name -cne $cache.Loaded) {
            # Our own script, and nothing that was typed. Constrained language mode allows no other way.
            Invoke-Expression (Read-Text "$($watch.Folder)/table")
            $cache.Loaded = $name
        }
        $true
    }
