# The command that ends at the cursor: its Launcher, the Elements after that, and the Current word, which begins at Start.
function Split-Line([string] $text) {
    $script = [Management.Automation.Language.Parser]::ParseInput($text, [ref] $null, [ref] $null)
    $elements = $null
    foreach ($command in $script.FindAll({ $args[0] -is [Management.Automation.Language.CommandAst] }, $true)) {
        $end = $command.CommandElements[-1].Extent.EndOffset
        if ($text.Substring($end) -match '^[ \t]*\z') { $elements = [Collections.ArrayList] @($command.CommandElements) }
    }
    if (-not $elements) { return }
    $start = $text.Length
    if ($elements[-1].Extent.EndOffset -eq $start) {
        $start = $elements[-1].Extent.StartOffset
        $elements.RemoveAt($elements.Count - 1)
    }
    if ($elements.Count -eq 0) { return }
    $launcher = $elements[0].Value -replace '^.*[/\\]|\.(cmd|ps1|exe)$'
    $elements.RemoveAt(0)
    @{ Launcher = $launcher.ToLowerInvariant(); Elements = $elements; Current = $text.Substring($start); Start = $start }
}

function Get-Form([string] $typed) {
    foreach ($row in $global:tw_forms) {
        if (-not $row.StartsWith("$typed|", [StringComparison]::Ordinal)) { continue }
        $null, $runs, $script, $dashes, $valued, $moving, $choosing, $commands = $row.Split('|')
        return @{
            Typed = $typed; Runs = $runs; Script = $script; Dashes = $dashes
            Valued = -split $valued; Moving = -split $moving; Choosing = -split $choosing; Commands = -split $commands
        }
    }
}

# The Name of the script or tool, if one is typed, its Arguments, what the launcher Runs, the folder to Start from,
# and Elsewhere if other packages are chosen. Nothing where the current word is the launcher's own.
function Read-Launcher($line) {
    $form = Get-Form $line.Launcher
    if (-not $form) { return }
    $name = ''; $arguments = @(); $start = '.'; $elsewhere = $false; $flag = ''; $ended = $false
    foreach ($element in $line.Elements) {
        $raw = $element.Extent.Text
        $word = if ($element -is [Management.Automation.Language.StringConstantExpressionAst]) { $element.Value } else { $raw }
        $ownsFlags = -not $ended -and (-not $name -or $form.Dashes -eq 'needed')
        if ($flag) {
            if ($form.Moving -ccontains $flag) { $start = $word }
            $flag = ''
        } elseif ($word -ceq '--' -and ($ownsFlags -or (-not $ended -and -not $arguments -and $form.Dashes -eq 'dropped'))) {
            $ended = $true
        } elseif ($word.StartsWith('-') -and $ownsFlags) {
            $key, $value = $word -split '=', 2
            if ($form.Choosing -ccontains $key) { $elsewhere = $true }
            if ($value -and $form.Moving -ccontains $key) { $start = $value }
            if ($form.Valued + $form.Moving -ccontains $word) { $flag = $word }
        } elseif ($name) {
            $arguments += $raw
        } elseif ($next = Get-Form "$($form.Typed) $word") {
            $form = $next
            $name = $form.Script
        } elseif ($word -and $form.Commands -cnotcontains $word) {
            $name = $word
        } else {
            return
        }
    }
    $ownsFlags = -not $ended -and (-not $name -or $form.Dashes -eq 'needed')
    if (-not $form.Runs -or $flag -or ($ownsFlags -and $line.Current.StartsWith('-'))) { return }
    @{ Name = $name; Arguments = $arguments; Runs = $form.Runs; Start = $start; Elsewhere = $elsewhere }
}
