# The hint, which names the tabwright command. For a user who lacks that, one of the tools may have left a hint of its own.
function Get-Advice([string] $hint, [string[]] $tools) {
    if ($ExecutionContext.InvokeCommand.GetCommand('tabwright', 'Application')) { return $hint }
    foreach ($tool in $tools) {
        $text = Read-Text (__HOME__ + "/hints/$tool")
        if ($text) { return $text.Split("`n")[0] }
    }
    if ([IO.File]::Exists(__HOME__ + '/hook-libraries.cjs')) { __NOPATH__ }
}
