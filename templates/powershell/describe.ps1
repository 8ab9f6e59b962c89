    # PSReadLine lists only the results' labels, so there each label gains its tooltip's first line, in a column.
    # An editor shows tooltips itself, and gets the results as they are.
    function Add-Description([object[]] $results) {
        if ($isConstrained -or $results.Count -lt 2 -or -not $function:PSConsoleHostReadLine) { return $results }
        $half = [int] [Math]::Floor($Host.UI.RawUI.BufferSize.Width / 2)
        $width = 0
        foreach ($length in $results.ListItemText.ForEach('Length')) { if ($length -gt $width -and $length -lt $half) { $width = $length } }
        foreach ($result in $results) {
            $label, $tip = $result.ListItemText, $result.ToolTip.Split("`n")[0]
            $room = 2 * $half - [Math]::Max($width, $label.Length) - 8
            if ($tip.EndsWith($label) -and ($tip -ceq $label -or "$($result.ResultType)" -like 'Provider*') -or $room -le 10) { $result; continue }
            if ($tip.Length -gt $room) { $tip = $tip.Substring(0, $room - 3) + '...' }
            # PSReadLine gives each label a row once one of them fills half of the screen.
            $label = "$($label.PadRight($width))  -- $tip".PadRight($half)
            [Management.Automation.CompletionResult]::new($result.CompletionText, $label, $result.ResultType, $result.ToolTip)
        }
    }

