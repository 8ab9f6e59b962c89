    . ./unquote.ps1
    function Get-Kind($ast) {
        $ast.PSTypeNames[0] -replace '^.*\.|Ast$'
    }

    function Test-PlainVariable($ast) {
        $ast.VariablePath.UserPath -match '^((env|global):)?\w+\z'
    }

    # Reads the user's variable from the global scope, since our own variables in inner scopes may have the same name.
    function Get-UserValue($variable) {
        $name = $variable.VariablePath.UserPath
        if ($name -like 'env:*') { (Get-Item -LiteralPath $name -ErrorAction Ignore).Value }
        else { (Get-Variable ($name -replace '^global:') -Scope Global -ErrorAction Ignore).Value }
    }

    # Expands the variables in a string. A NUL stands in for each during unquoting, so quotes in its value survive.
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

    # The words that the program would get for a finished element. An element that would run code stays as typed.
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

    # Whether the first word may get a request: a name of the program, an alias of it, or a function that wraps it.
    # Any other word may be another program's name.
    function Test-Program([string] $word) { # if asks or cache
        $names, $rest = '__NAMES__'.Split(' '), '^.*[/\\]|\.(exe|cmd|bat|ps1)$'
        if ($__ANYNAME__ -or ($word -replace $rest) -in $names) { return $true }
        $command = Find-Command $word
        $command.CommandType -eq 'Function' -or ($command.Name -replace $rest) -in $names
    }

    # Returns Words, the words before the one under the cursor. For the word under the cursor, Whole is its text, Raw
    # the part before the cursor, Current that part unquoted, and Fixed the start of Raw that PowerShell won't replace.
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
            # PowerShell replaces only the last item of an unquoted list, or what follows the colon in -x:value.
            $kind = Get-Kind $element
            if ($kind -in 'ArrayLiteral', 'ErrorExpression') { $fixed = [regex]::Match($raw, '^(?:(?:''[^'']*''|"[^"]*"|`.|[^''"`,])*,)*').Value }
            if ($kind -eq 'CommandParameter') { $fixed = [regex]::Match($raw, '^[^:]*:').Value }
        }
        @{ Words = $words; Whole = $whole; Raw = $raw; Current = Get-Unquoted $raw; Fixed = $fixed }
    }
