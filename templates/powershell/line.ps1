    # Removes quotes, also one that is still open, and expands nothing. To PowerShell, curly quotes are quotes too.
    function Get-Unquoted([string] $text) {
        $single = '\x27\u2018-\u201b'
        $double = '\x22\u201c-\u201e'
        $pattern = "(?s)[$single]((?:[^$single]|[$single]{2})*)[$single]?|[$double]((?:[^$double``]|``.?|[$double]{2})*)[$double]?|``(.?)"
        [regex]::Replace($text, $pattern, {
                param($match)
                ($match.Groups[1].Value -replace "[$single]([$single])", '$1') +
                ($match.Groups[2].Value -replace "``(.?)|[$double]([$double])", '$1$2') + $match.Groups[3].Value
            })
    }

    # Words are those before the cursor's. Of that one, Whole is the text, Raw its part before the cursor, Current
    # that part unquoted, and Fixed the start of Raw that PowerShell will not replace.
    function Read-Line($commandAst, [int] $cursor) {
        $words = @(); $whole = ''; $raw = ''; $fixed = ''
        foreach ($element in $commandAst.CommandElements) {
            $extent = $element.Extent
            if ($extent.StartOffset -ge $cursor) { break }
            if ($extent.EndOffset -ge $cursor) {
                $whole = $extent.Text
                $raw = $whole.Substring(0, $cursor - $extent.StartOffset)
                # PowerShell replaces only the last item of a bare list, and what follows the colon in -x:value.
                $kind = $element.GetType().Name
                if ($kind -match '^(ArrayLiteral|ErrorExpression)Ast') { $fixed = [regex]::Match($raw, '^(?:(?:''[^'']*''|"[^"]*"|`.|[^''"`,])*,)*').Value }
                if ($kind -eq 'CommandParameterAst') { $fixed = [regex]::Match($raw, '^[^:]*:').Value }
            } elseif ($element -is [Management.Automation.Language.StringConstantExpressionAst]) {
                $words += $element.Value
            } else {
                $words += Get-Unquoted $extent.Text
            }
        }
        @{ Words = $words; Whole = $whole; Raw = $raw; Current = Get-Unquoted $raw; Fixed = $fixed }
    }
