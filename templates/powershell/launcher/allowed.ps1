# Resolves symbolic links, so that a link inside an allowed folder does not allow its target. .NET has no function for
# that, but Unix resolves a working folder.
function Get-PhysicalFolder([string] $folder) {
    if (-not [IO.Directory]::Exists($folder)) { return }
    if ($onWindows) {
        $real = (Get-RealPath $folder) -replace ':$', ':/'
        # The target of a mounted volume is no path, and Node does not follow it either.
        return [IO.Path]::GetFullPath($(if ([IO.Directory]::Exists($real)) { $real } else { $folder }))
    }
    $from = [Environment]::CurrentDirectory
    try {
        [Environment]::CurrentDirectory = $folder
        [Environment]::CurrentDirectory
    } finally {
        [Environment]::CurrentDirectory = $from
    }
}

# The entries of the project list that cover the folder: each tool with its request flag, or `*`.
function Get-AllowedTool([string] $folder) {
    $allowedTools = @{}
    $data = $env:XDG_DATA_HOME
    if (-not (Test-Absolute $data)) { $data = [IO.Path]::Combine($HOME, '.local', 'share') }
    $list = [IO.Path]::Combine($data, 'tabwright', 'projects')
    if (-not $folder -or -not [IO.File]::Exists($list)) { return $allowedTools }
    $header, $entries = [IO.File]::ReadAllLines($list)
    if ($header -cne 'tabwright projects 1') { return $allowedTools }
    $slash = [IO.Path]::DirectorySeparatorChar
    $comparison = if ($slash -eq '/') { 'Ordinal' } else { 'OrdinalIgnoreCase' }
    foreach ($entry in $entries) {
        $shell, $allowed, $tool, $flag = $entry.Split("`t")
        if ($shell -cne 'powershell' -or -not $allowed) { continue }
        if (-not "$folder$slash".StartsWith($allowed.TrimEnd($slash) + $slash, [StringComparison] $comparison)) { continue }
        if ($tool) { $allowedTools[$tool] = $flag } else { $allowedTools['*'] = '' }
    }
    $allowedTools
}

# The nearest folder with a package.json, if all its tools are allowed to run; else the empty text.
function Get-AllowedProject {
    $folder = Get-PhysicalFolder $ExecutionContext.SessionState.Path.CurrentFileSystemLocation.ProviderPath
    while ($folder -and -not [IO.File]::Exists("$folder/package.json")) { $folder = [IO.Path]::GetDirectoryName($folder) }
    if ((Get-AllowedTool $folder).ContainsKey('*')) { $folder } else { '' }
}
