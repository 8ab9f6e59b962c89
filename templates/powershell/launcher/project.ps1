# The folder and those above it, the nearest first.
function Get-Ancestry([string] $folder) {
    for (; $folder; $folder = [IO.Path]::GetDirectoryName($folder)) { $folder }
}

function Get-ToolName([string] $folder) {
    foreach ($project in Get-Ancestry $folder) {
        $bin = [IO.Path]::Combine($project, 'node_modules', '.bin')
        if (-not [IO.Directory]::Exists($bin)) { continue }
        foreach ($file in [IO.Directory]::GetFiles($bin)) { [IO.Path]::GetFileName($file) -replace '\.(cmd|ps1|exe|bunx)$' }
    }
}

# The Executable that the call runs, its Project, and the Words that a script gives it. If it is allowed, also the
# Caller, the command that gives its table.
function Find-Tool($call, [string] $folder) {
    $name = $call.Name
    $words = @()
    $scripts = if ($call.Runs.Contains('scripts')) { @(Get-ScriptLine $folder) -cmatch "^$([regex]::Escape($name))(\t|\z)" }
    if ($scripts) {
        if ($call.Elsewhere) { return }
        $null, $name, $words = @($scripts)[0].Split("`t")
    } elseif (-not $call.Runs.Contains('tools')) {
        return
    }
    if ($name -notmatch '^\w[\w.+@-]*\z') { return }
    $endings = if ([IO.Path]::DirectorySeparatorChar -eq '/') { '' } else { '.exe', '.cmd' }
    foreach ($project in Get-Ancestry $folder) {
        foreach ($ending in $endings) {
            $executable = [IO.Path]::Combine($project, 'node_modules', '.bin', $name + $ending)
            if (-not [IO.File]::Exists($executable)) { continue }
            $allowedTools = Get-AllowedTool $project
            $caller = if ($allowedTools[$name]) { $executable, $allowedTools[$name] } elseif ($allowedTools.ContainsKey('*')) { __RELAY__ }
            return @{ Executable = $executable; Project = $project; Words = @($words) -ne $null; Caller = $caller }
        }
    }
}
