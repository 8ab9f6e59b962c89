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
