    # The table is a list of rows that refer to each other by number. The number 0 means "ask the program".

    $flagWord = '^-.' # unless numbers
    $flagWord = '^-(?![0-9]*\.?[0-9]+\z).' # if numbers

    function Get-State([int] $number) {
        $afterOperand, $afterDashes, $slot, $commands, $flags = $global:tw_rows[$number].Split(' ')
        @{ AfterOperand = $afterOperand; AfterDashes = $afterDashes; Slot = $slot; Commands = $commands; Flags = $flags; HasFlags = $afterDashes -ne 'literal' }
    }

    # The text of these rows. A list has lines of value, description, kind, unless, blockers and action, with tabs between.
    function Get-Row([int[]] $numbers) {
        $texts = foreach ($number in $numbers) { $global:tw_rows[$number] }
        [regex]::Unescape($texts -join '\n')
    }

    # Looks up the action of a command or flag in the given list rows. A command's action has only a State.
    function Find-Action([string] $word, $lists) {
        $match = [regex]::Match((Get-Row $lists), '(?m)^' + [regex]::Escape($word) + '\t([^\t]*)\t[cfn]\t[^\t]*\t[^\t]*\t(.*)')
        if (-not $match.Success) { return }
        $state, $id, $slot, $joins, $takes = $match.Groups[2].Value -split '[ /]'
        @{ State = $state; Id = $id; Slot = $slot; Joins = $joins; Takes = $takes; Description = $match.Groups[1].Value }
    }

    # The candidates that begin with $typed. Skips one if its `unless` field does too, or if a used flag blocks it.
    # A blocker with a leading zero counts only once something is typed, and while another word matches.
    # A file that the $answer wants counts as such a word.
    function Get-Offer([string] $typed, $lists, $usedIds, $answer) {
        $begins = [regex]::Escape($typed)
        $unless = "(?:|(?!$begins)[^\t]+)"
        foreach ($weak in $(if ($typed) { '0?' }; '')) {
            $unblocked = "(?![\d,]*,${weak}(?:$($usedIds -join '|')),)"
            $lines = foreach ($match in [regex]::Matches((Get-Row $lists), "(?m)^(?=$begins)[^\t\n]+\t[^\t]*\t.(?=\t$unless\t$unblocked)")) { $match.Value }
            if (-not $lines) { continue }
            if (-not $weak -and $typed -and (Get-FileCandidate $typed $answer)) { return } # if yielding
            return $lines
        }
    }

    # Whether a word such as -ab or -n5 begins with a flag that more may follow.
    function Test-Cluster([string] $word, $state) {
        (Find-Action $word.Substring(0, 2) $state.Flags).Joins -match '[cjs]'
    }

    # Moves the position $at over the flags in a word. If the last one's value is in the word, that is its Value.
    function Read-Flag([string] $word, $at) {
        $before = $at.Flag.Takes # if asks
        $rest = $word
        $name = if ($word -match '^-[^-].' -and (Test-Cluster $word $at.State)) { $word.Substring(0, 2) } else { $word.Split('=')[0] }
        while ($flag = Find-Action $name $at.State.Flags) {
            if ($flag.State -eq '0' -or "$before $($flag.Joins)" -match '^a|. p') { return } # if asks
            $before = 'c' # if asks
            if ($flag.State -ne 'same') { $at.State = Get-State $flag.State }
            $at.UsedIds += $flag.Id
            $at.Flag = $flag
            $rest = $rest.Substring($name.Length)
            if (-not $rest) { return $true }
            if ("$($flag.Joins) $rest" -cmatch '(?s)^\w*(?:j\w* |e\w* =|s\w* (?=[^a-zA-Z0-9_=]|[0-9]+\z))(.*)') { $flag.Value = $Matches[1]; return $true }
            if ($flag.Joins -notmatch 'c') { return }
            $name, $rest = "-$($rest[0])", "-$rest"
        }
    }

    # Takes has a letter for each value that the flag may still take. complete/script/flag-rules.ts explains them.
    function Add-Value([string] $value, $at) {
        $at.Given[[int] $at.Flag.Slot] += @($value) # if variadic
        $at.Flag.Takes = $at.Flag.Takes -replace '^[^m]'
    }

    # Walks the earlier words. Returns the State reached, the UsedIds of flags, the last Flag, the values that were
    # Given to each slot, and the operands that are Passed to another command.
    function Find-Position([string[]] $words) {
        if ('__START__' -eq '0') { return } # if asks
        $at = @{ State = Get-State __START__; UsedIds = @('0'); Given = @{}; Passed = @() }
        for ($i = 1; $i -lt $words.Count; $i++) {
            $word, $state, $takes = $words[$i], $at.State, $at.Flag.Takes
            $isFlag = $state.HasFlags -and $word -match $flagWord
            if ("$takes $word" -cmatch '^v|^b (true|false)\z' -or ($takes -match '^[aom]' -and -not $isFlag)) {
                Add-Value $word $at
            } elseif ($isFlag -and -not $word.Equals('--')) {
                if (-not (Read-Flag $word $at)) { return } # if asks
                if (-not (Read-Flag $word $at)) { $at.Flag = @{ Slot = 0; Takes = if ($word -notmatch '=|^--no-') { __UNKNOWN__ } } } # unless asks
                if ($null -eq $at.Flag.Value) { continue }
                Add-Value $at.Flag.Value $at
                if ($at.Flag.Joins -notmatch 'g') { $at.Flag = $null }
            } else {
                $next = if ($isFlag) { $state.AfterDashes } else { (Find-Action $word $state.Commands).State }
                if (-not $next) { $at.Given[[int] $state.Slot] += @($word) } # if variadic
                if (-not $next -and $global:tw_rows[[int] $state.Slot] -cmatch '^\d+ -[a-z]*x') { $at.Passed += $word } # if command
                if (-not $next) { $next = $state.AfterOperand }
                if ($next -eq '0' -or $takes -match '^a') { return } # if asks
                if ($next -ne 'same') { $at.State = Get-State $next }
                $at.Flag = $null
            }
        }
        $at
    }

    # The slot's values and the $commands that begin with $typed. $lead is `--flag=`, or empty.
    function Get-SlotAnswer([int] $slot, $commands, $position, [string[]] $words, [string] $lead, [string] $typed) {
        $list, $header = (Get-Row $slot) -split ' ', 2
        $answer = New-Answer $header
        $chosen = @()
        if ($answer.IsVariadic) { $chosen = @($position.Given[$slot]) } # if variadic
        if ($answer.Source) { $answer = Get-SourceAnswer $answer $words $lead $list } # if run or predictor
        if ($answer.IsCommaList -and $typed.Contains(',')) { # if comma
            $end = $typed.LastIndexOf([char] ',')
            $chosen = $typed.Substring(0, $end).Split(',')
            $commands = @()
            $lead += $typed.Substring(0, $end + 1)
            $typed = $typed.Substring($end + 1)
        }
        $offers = @(Get-Offer $typed ($commands + $list) $position.UsedIds $answer) + ($answer.Candidates -cmatch ('^' + [regex]::Escape($typed)))
        $answer.Lead = $lead
        $answer.Candidates = @(foreach ($offer in $offers) { if ([Array]::IndexOf($chosen, $offer.Split("`t")[0]) -lt 0) { $offer } })
        $answer
    }

    # Answers from the table, or returns nothing if the program must be asked.
    function Get-TableAnswer([string[]] $words, [string] $typed) {
        $position = Find-Position $words
        if (-not $position) { return }
        $state, $takes, $lead = $position.State, $position.Flag.Takes, ''
        if ($takes -notmatch '^v' -and $state.HasFlags -and $typed -match "^-\z|$flagWord") {
            $answer = New-Answer
            if (-not $typed.Contains('=') -and -not ($typed -match '^-[^-].' -and (Test-Cluster $typed $state))) {
                # The word could also be a flag's value, a negative number, or a cluster.
                if ($takes -match '^a' -or $typed -match '^-([^-].|\d)') { return } # if asks
                $answer.Candidates = @(Get-Offer $typed $state.Flags $position.UsedIds)
                return $answer
            }
            if (-not (Read-Flag $typed $position)) { return }
            $value = $position.Flag.Value
            if ($null -eq $value) { $answer.Candidates = @("$typed`t`tf"); return $answer }
            $lead, $typed = $typed.Substring(0, $typed.Length - $value.Length), $value
        }
        $flag = if ($lead -or $takes -match '^[^b]') { $position.Flag }
        if ($flag) { $slot = $flag.Slot; $commands = @() } else { $slot = $state.Slot; $commands = @($state.Commands) }
        if ($slot -eq '0') { return }
        $answer = Get-SlotAnswer $slot $commands $position $words $lead $typed
        if ($answer.BorrowsHint -and $answer.Hint) { $answer.Hint += "  $($flag.Description)" }
        if (-not $flag) { $answer.Passed += $position.Passed } # if command
        $answer
    }

    # The log may hold what was typed, so only its owner may read it.
    function Write-TableLog([string[]] $words) { # if asks
        $log = $env:TABWRIGHT_DEBUG
        if (-not $onWindows) { /bin/sh -c 'umask 077; set -f; IFS=; touch -- $TABWRIGHT_DEBUG' 2>$null }
        $text = "$([DateTime]::UtcNow.ToString('s'))Z powershell table: $($words -replace '\p{Cc}', ' ')"
        Add-Content -LiteralPath $log -Value $text -Encoding UTF8 -ErrorAction Ignore
    }
