    # On Windows, the commands in $names are likely to be scripts, as npm's shims are. For a script, PowerShell calls no
    # completer for a word such as -e, and passes an unquoted list on without its commas. Quoted words have neither
    # problem, so a wrapper of TabExpansion2, shared by all programs, completes such words as if they were quoted.
    if ([IO.Path]::DirectorySeparatorChar -ne '\' -or $ExecutionContext.SessionState.LanguageMode -ne 'FullLanguage') { return }
    if ($ExecutionContext.SessionState.PSVariable.Get('global:_tabwright_scripts')) {
        $global:_tabwright_scripts.Names += $names
        return
    }
    $global:_tabwright_scripts = @{ Names = $names; Inner = $function:TabExpansion2 }

    # Completes a flag or a comma list after one of the registered commands. Returns nothing for any other word.
    $global:_tabwright_scripts.Complete = {
        param($inputScript, $cursorColumn = "$inputScript".Length, $options)
        Set-StrictMode -Off
        if ($inputScript -isnot [string]) { return }

        . ./unquote.ps1
        $ast = [Management.Automation.Language.Parser]::ParseInput($inputScript, [ref] $null, [ref] $null)
        $element = @($ast.FindAll({
                    param($node)
                    $node.Parent -is [Management.Automation.Language.CommandAst] -and
                    $node.Extent.StartOffset -lt $cursorColumn -and $cursorColumn -le $node.Extent.EndOffset
                }, $true))[-1]
        if (-not $element -or ($element.Parent.GetCommandName() -replace '^.*[/\\]') -notin $global:_tabwright_scripts.Names) { return }
        $start, $text = $element.Extent.StartOffset, $element.Extent.Text
        $isFlag = $text -match '^-(-?|[^-].*)\z'
        $isList = $element.GetType().Name -in 'ArrayLiteralAst', 'ErrorExpressionAst' -and $text.Contains(',')
        if (-not ($isFlag -or $isList) -or $text -match '[$(]') { return }

        $typed = Get-Unquoted $text.Substring(0, $cursorColumn - $start)
        $quoted = "'" + [Management.Automation.Language.CodeGeneration]::EscapeSingleQuotedStringContent($typed) + "'"
        $line = $inputScript.Substring(0, $start) + $quoted
        $completion = & $global:_tabwright_scripts.Inner $line ($line.Length - 1) $options
        $results = $completion.CompletionMatches
        if (-not $results.Count) { return }
        for ($i = 0; $i -lt $results.Count; $i++) {
            $result = $results[$i]
            $insertion = if ($result.CompletionText -ceq $quoted -and $result.ResultType -eq 'Text') { $text }
            else { $result.CompletionText -replace '^''(--?\w[\w-]*)''\z', '$1' }
            $results[$i] = [Management.Automation.CompletionResult]::new($insertion, $result.ListItemText, $result.ResultType, $result.ToolTip)
        }
        $completion.ReplacementIndex = $start
        $completion.ReplacementLength = $text.Length
        $completion
    }

    # This function uses no local variable, because completion after a $ would offer it.
    function global:TabExpansion2 {
        switch (& $global:_tabwright_scripts.Complete @args) { { $_ } { return $_ } }
        & $global:_tabwright_scripts.Inner @args
    }
