    . ./unquote.ps1
    function Get-Kind($ast) {
        $ast.PSTypeNames[0] -replace '^.*\.|Ast$'
    }

    function Test-PlainVariable($ast) {
        $ast.VariablePath.UserPath -match '^((env|global):)?\w+\z'
    }

    # Our own variables, which may have the same names, are in inner scopes.
    function Get-UserValue($variable) {
        $name = $variable.VariablePath.UserPath
        if ($name -like 'env:*') { (Get-Item -LiteralPath $name -ErrorAction Ignore).Value }
        else { (Get-Variable ($name -replace '^global:') -Scope Global -ErrorAction Ignore).Value }
    }

    # A string with variables in it. Each gives way to a mark while the quotes are removed, so its value stays text.
    function Expand-String($string) {
        $text = $string.Extent.Text
        $marked = ''; $done = 0; $values = @()
        foreach ($nested in $string.NestedExpressions) {
            if (-not (Test-PlainVariable $nested)) { return Get-Unquoted $text }
            $start = $nested.Extent.StartOffset - $string.Extent.StartOffset
            $marked += $text.Substring($done, $start - $done) + "`0"
            $done = $start + $nested.Extent.Text.Length
            $values += "$(Get-UserValue $nested)"
        }
        $index = 0
        -join $(foreach ($piece in (Get-Unquoted ($marked + $text.Substring($done))).Split("`0")) { $piece; $values[$index++] })
    }

    # The words that the program would get for a finished element. Nothing is run: what needs that stays as it is typed.
    function Expand-Element($element) {
        if (Test-PlainVariable $element) {
            foreach ($value in Get-UserValue $element) { if ($null -ne $value) { "$value" } }
            return
        }
        $word = switch (Get-Kind $element) {
            StringConstantExpression { $element.Value }
            ExpandableStringExpression { Expand-String $element }
            default { Get-Unquoted $element.Extent.Text }
        }
        # On Windows before 7.6, a tilde reaches the program as it is.
        $tilde = if (-not $onWindows) { '^~(/|\z)' } elseif ($PSVersionTable.PSVersion -ge '7.6') { '^~([/\\]|\z)' }
        if ($tilde -and $element.Extent.Text -match $tilde) { $HOME + $word.Substring(1) } else { $word }
    }

    # Words are those before the cursor's. Of that one, Whole is the text, Raw its part before the cursor, Current
    # that part unquoted, and Fixed the start of Raw that PowerShell will not replace.
    function Read-Line($commandAst, [int] $cursor) {
        $words = @(); $whole = ''; $raw = ''; $fixed = ''
        foreach ($element in $commandAst.CommandElements) {
            $extent = $element.Extent
            if ($extent.StartOffset -ge $cursor) { break }
            if ($extent.EndOffset -lt $cursor) {
                $words += @(if ($extent.Text -match '^[\w-]+\z') { $extent.Text } else { Expand-Element $element })
                continue
            }
            $whole = $extent.Text
            $raw = $whole.Substring(0, $cursor - $extent.StartOffset)
            # PowerShell replaces only the last item of a bare list, and what follows the colon in -x:value.
            $kind = Get-Kind $element
            if ($kind -in 'ArrayLiteral', 'ErrorExpression') { $fixed = [regex]::Match($raw, '^(?:(?:''[^'']*''|"[^"]*"|`.|[^''"`,])*,)*').Value }
            if ($kind -eq 'CommandParameter') { $fixed = [regex]::Match($raw, '^[^:]*:').Value }
        }
        @{ Words = $words; Whole = $whole; Raw = $raw; Current = Get-Unquoted $raw; Fixed = $fixed }
    }
