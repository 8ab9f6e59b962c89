# Answers a test's requests: one line of base64 JSON in, one out.

# Time limits go by Get-Date. With this one, none is ever reached, however busy the machine is.
if ($env:FROZEN_CLOCK) { function global:Get-Date { [DateTime] '2000-01-01' } }

while ($null -ne ($testLine = [Console]::In.ReadLine())) {
    $testRequest = [Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($testLine)) | ConvertFrom-Json -DateKind String
    try {
        if ($testRequest.run) {
            $testAnswer = @{ output = [string] (. ([scriptblock]::Create($testRequest.run)) 2>&1 | Out-String) }
            # As the console does for each command.
            $testNow = [DateTime]::Now
            Add-History -InputObject ([pscustomobject] @{ CommandLine = $testRequest.run; ExecutionStatus = 'Completed'; StartExecutionTime = $testNow; EndExecutionTime = $testNow })
        } else {
            $Error.Clear()
            $testWatch = [Diagnostics.Stopwatch]::StartNew()
            $testResult = TabExpansion2 $testRequest.line $testRequest.cursor
            $testAnswer = @{
                milliseconds = $testWatch.Elapsed.TotalMilliseconds
                error = ($Error | Out-String)
                start = $testResult.ReplacementIndex
                length = $testResult.ReplacementLength
                matches = @($testResult.CompletionMatches | ForEach-Object { @{ text = $_.CompletionText; label = $_.ListItemText; tooltip = $_.ToolTip } })
            }
        }
    } catch {
        $testAnswer = @{ error = "$_" }
    }
    [Console]::Out.WriteLine('answer ' + [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes(($testAnswer | ConvertTo-Json -Depth 5 -Compress))))
}
