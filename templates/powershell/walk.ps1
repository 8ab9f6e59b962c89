    # The table is a list of rows that refer to each other by number. The number 0 means "ask the program".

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
        $match = [regex]::Match((Get-Row $lists), '(?m)^' + [regex]::Escape($word) + '\t([^\t]*)\t[cf]\t[^\t]*\t[^\t]*\t(.*)')
        if (-not $match.Success) { return }
        $state, $id, $takes, $slot = $match.Groups[2].Value.Split(' ')
        @{ State = $state; Id = $id; Takes = $takes; Slot = $slot; Description = $match.Groups[1].Value }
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
            if ($weak -or -not $typed -or -not (Get-FileCandidate $typed $answer)) { return $lines }
        }
    }

    # The actions of a cluster such as -ab, in which all flags but the last are switches.
    function Find-Cluster([string] $word, $lists) {
        if ($word -cnotmatch '^-[A-Za-z]{2,}\z') { return }
        $actions = @()
        foreach ($letter in $word.Substring(1).ToCharArray()) {
            $action = Find-Action "+$letter" $lists
            if (-not $action -or ($actions -and $actions[-1].Takes -ne 'switch')) { return }
            $actions += $action
        }
        $actions
    }

    # Walks the earlier words. Returns the State reached, the UsedIds of flags, the Flag that may take a value next,
    # the operands that were Given to each slot, and those that are Passed to another command.
    function Find-Position([string[]] $words) {
        $number = '__START__'; $flag = $null; $usedIds = @('0'); $passed = @(); $given = @{}
        for ($i = 1; $i -lt $words.Count -and $number -ne '0'; $i++) {
            $word = $words[$i]
            $before = $flag
            $flag = $null
            if ($before.Takes -eq 'switch') {
                if ($word -cmatch '^(true|false)\z') { return }
            } elseif ($before) {
                if ($word -match '^-.') { return }
                continue
            }
            $state = Get-State $number
            if ($word -notmatch '^-.' -or -not $state.HasFlags) {
                $next = (Find-Action $word $state.Commands).State
                if (-not $next -and $global:tw_rows[[int] $state.Slot] -cmatch '^\d+ -[a-z]*x') { $passed += $word }
                if (-not $next) { $next = $state.AfterOperand; $given[[int] $state.Slot] += @($word) }
            } elseif ($word.Equals('--')) {
                $next = $state.AfterDashes
            } else {
                if ($word -match '^-[^-].*=') { return }
                $hasValue = $word.Contains('=')
                $action = Find-Action $word.Split('=')[0] $state.Flags
                if (-not $action) { foreach ($action in Find-Cluster $word $state.Flags) { $usedIds += $action.Id } }
                if (-not $action -or ($hasValue -and $action.Takes -eq 'switch')) { return }
                $usedIds += $action.Id
                if (-not $hasValue) { $flag = $action }
                $next = $action.State
            }
            if ($next -ne 'same') { $number = $next }
        }
        if ($flag.Takes -eq 'switch') { $flag = $null }
        if ($number -ne '0') { @{ State = Get-State $number; UsedIds = $usedIds; Flag = $flag; Given = $given; Passed = $passed } }
    }

    # The slot's values and the $commands that begin with $typed. $lead is `--flag=`, or empty.
    function Get-SlotAnswer([int] $slot, $commands, $position, [string[]] $words, [string] $lead, [string] $typed) {
        $list, $header = (Get-Row $slot) -split ' ', 2
        $answer = New-Answer $header
        $chosen = @(if ($answer.IsVariadic) { $position.Given[$slot] })
        if ($answer.Source) { $answer = Get-SourceAnswer $answer $words $lead $list }
        if ($answer.IsCommaList -and $typed.Contains(',')) {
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
        $state, $flag, $usedIds = $position.State, $position.Flag, $position.UsedIds
        $lead = ''
        if ($typed -match '^-' -and $state.HasFlags) {
            $isCluster = Find-Cluster $typed $state.Flags
            if ($flag.Takes -eq 'value' -or (-not $isCluster -and $typed -match '^-([^-].|[\d.=])')) { return }
            if (-not $typed.Contains('=')) {
                $answer = New-Answer
                $answer.Candidates = @(if ($isCluster) { "$typed`t`tf" } else { Get-Offer $typed $state.Flags $usedIds })
                return $answer
            }
            $name, $typed = $typed -split '=', 2
            $flag = Find-Action $name $state.Flags
            if (-not $flag -or $flag.State -eq '0') { return }
            $lead = "$name="
        }
        if ($flag) { $slot = $flag.Slot; $commands = @() } else { $slot = $state.Slot; $commands = @($state.Commands) }
        if ($slot -eq '0') { return }
        $answer = Get-SlotAnswer $slot $commands $position $words $lead $typed
        if ($answer.BorrowsHint -and $answer.Hint) { $answer.Hint += "  $($flag.Description)" }
        if (-not $flag) { $answer.Passed += $position.Passed }
        $answer
    }

    # The log may hold what was typed, so only its owner may read it.
    function Write-TableLog([string[]] $words) {
        $log = $env:TABWRIGHT_DEBUG
        if (-not $onWindows) { /bin/sh -c 'umask 077; set -f; IFS=; touch -- $TABWRIGHT_DEBUG' 2>$null }
        $text = "$([DateTime]::UtcNow.ToString('s'))Z powershell table: $($words -replace '\p{Cc}', ' ')"
        Add-Content -LiteralPath $log -Value $text -Encoding UTF8 -ErrorAction Ignore
    }
