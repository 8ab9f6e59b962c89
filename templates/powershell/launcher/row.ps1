# Finding the line's row in the launcher's table for the working folder.

# The text of the table, if it is for this folder. With -Check, nothing if a watched path has changed, appeared or gone.
function Read-LineTable([string] $file, [string] $folder, [switch] $check) {
    $text = Read-Text $file
    if (-not $text) { return }
    $owner, $null, $watched = $text.Substring(0, $text.IndexOf("`n`n")).Split("`n")
    if ($owner -ne $(if ($onWindows) { $folder.Replace('\', '/') } else { $folder })) { return }
    # An absent path has the time -1, in the table as from Get-Time.
    if ($check -and (Get-Change @{ Files = $watched })) { return }
    # The rows that may hold a secret. Their last line is also in the table that they were made with.
    $unsaved = [string] $global:tw_memo.Unsaved
    if ($text.Contains($unsaved.Split("`n")[-1])) { $text + $unsaved + "`n" } else { $text }
}

# The Fields of the row for exactly this line, or else for its longest beginning; and the Rest, the words after that.
function Select-Row([string] $text, [string[]] $keys, [string] $key, $line) {
    for ($count = $keys.Count; $text -and $count -ge 0; $count--) {
        $wanted = if ($count -eq $keys.Count) { $key } else { $keys[$count] + '*' }
        $start = $text.IndexOf("`n$wanted`t", [StringComparison]::Ordinal)
        if ($start -lt 0) { continue }
        $start += $wanted.Length + 2
        $rest = for ($index = $count; $index -lt $line.Elements.Count; $index++) { $line.Elements[$index].Extent.Text }
        return @{ Fields = $text.Substring($start, $text.IndexOf("`n", $start) - $start).Split("`t"); Rest = @($rest) }
    }
}

# Node reads the project's files as data. In a project that is not allowed it starts from the hook's own folder, because
# a version manager would let the project choose which `node` runs. Returns whether the table was made.
function New-LineTable([string] $file, [string] $folder, [string] $key) {
    $isAllowed = (Get-AllowedTool $folder).Count -gt 0
    # Skip relative entries of PATH: they would run a file from whatever folder the user is in.
    $copies = foreach ($entry in $env:PATH.Split([IO.Path]::PathSeparator)) {
        $copy = $entry.Trim('"') + $(if ($onWindows) { '/node.exe' } else { '/node' })
        if ((Test-Absolute $entry.Trim('"')) -and [IO.File]::Exists($copy)) { $copy }
    }
    if (-not $copies) { return $false }
    $node = @($copies)[0]
    $run = Start-Program $node @((__HOME__ + '/lines.cjs'), $file, $folder, $key, 'print') $(if ($isAllowed) { $folder } else { __HOME__ })
    if (-not ($run -and (Wait-Program $run 10) -and $run.Process.ExitCode -eq 0)) { return $false }
    $global:tw_memo.Unsaved = $run.Output.Result
    $true
}

function Find-Row($line, [string] $folder) {
    $file = "$(Get-CacheFolder)/powershell-lines/$($line.Launcher)" + ($folder -replace '^.+(?=.{80}$)' -creplace '[^a-zA-Z0-9._-]', '%')
    $unit = [char] 31
    # $keys[n] is made of the launcher and the first n words.
    $keys = @($line.Launcher + $unit)
    foreach ($element in $line.Elements) {
        if ($keys.Count -eq __MAXWORDS__) { break }
        $word = if ($element -is [Management.Automation.Language.StringConstantExpressionAst]) { $element.Value } else { $element.Extent.Text }
        $keys += $keys[-1] + ($word -replace '\p{Cc}', ' ') + $unit
    }
    $key = $keys[-1] + '?' + $(if ($keys.Count -eq __MAXWORDS__) { '+' } else { [regex]::Match($line.Current, '^(--[^=]*=|-)').Value })
    $row = Select-Row (Read-LineTable $file $folder -Check) $keys $key $line
    if (-not $row -and (New-LineTable $file $folder $key)) { $row = Select-Row (Read-LineTable $file $folder) $keys $key $line }
    $row
}
