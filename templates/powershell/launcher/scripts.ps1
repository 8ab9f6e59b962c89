# The scripts of the package.json nearest to the folder, if that is allowed: a line for each, with its name and, for a
# simple command, its words. Node reads the file, and only when its text has changed.
function Get-ScriptLine([string] $folder) {
    foreach ($package in Get-Ancestry $folder) {
        $file = [IO.Path]::Combine($package, 'package.json')
        if (-not [IO.File]::Exists($file)) { continue }
        if ((Get-AllowedTool $package).Count -eq 0) { return }
        $memo = $global:tw_memo
        $text = [IO.File]::ReadAllText($file)
        if (-not $text.Equals($memo.Package)) {
            $exitCode = $global:LASTEXITCODE
            $node = $ExecutionContext.InvokeCommand.GetCommand('node', 'Application')
            $lines = if ($node) { '' | & $node (__HOME__ + '/scripts.cjs') $file ascii 2>$null }
            $global:LASTEXITCODE = $exitCode
            $memo.Scripts = @(foreach ($line in $lines) { [regex]::Unescape($line) })
            $memo.Package = $text
        }
        return $memo.Scripts
    }
}
