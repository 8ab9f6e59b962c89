    # Removes quotes, also one that is still open, and expands nothing. To PowerShell, curly quotes are quotes too.
    function Get-Unquoted([string] $text) {
        $single = '\x27\u2018-\u201b'
        $double = '\x22\u201c-\u201e'
        if ($text -notmatch "[$single$double``]") { return $text }
        $pattern = "(?s)[$single]((?:[^$single]|[$single]{2})*)[$single]?|[$double]((?:[^$double``]|``.?|[$double]{2})*)[$double]?|``?(.?)"
        $pieces = foreach ($match in [regex]::Matches($text, $pattern)) {
            $inSingle, $inDouble, $bare = $match.Groups[1].Value, $match.Groups[2].Value, $match.Groups[3].Value
            ($inSingle -replace "[$single]([$single])", '$1') + ($inDouble -replace "``(.?)|[$double]([$double])", '$1$2') + $bare
        }
        $pieces -join ''
    }
