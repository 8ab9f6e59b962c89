    # The table is a list of rows that name each other by number. Number 0 means that only the program can know.

    function Get-State([int] $number) {
        $afterOperand, $afterDashes, $slot, $commands, $flags = $global:tw_rows[$number].Split(' ')
        @{ AfterOperand = $afterOperand; AfterDashes = $afterDashes; Slot = $slot; Commands = $commands; Flags = $flags; HasFlags = $afterDashes -ne 'x' }
    }

    # The lines of these lists: value, description, kind, unless, blockers and action, with tabs between.
    function Get-List([int[]] $numbers) {
        $texts = foreach ($number in $numbers) { $global:tw_rows[$number] }
        [regex]::Unescape($texts -join '\n')
    }

    # What a command or flag does. A command has only a State.
    function Find-Action([string] $word, $lists) {
        $match = [regex]::Match((Get-List $lists), '(?m)^' + [regex]::Escape($word) + '\t[^\t]*\t[cf]\t[^\t]*\t[^\t]*\t(.*)')
        if (-not $match.Success) { return }
        $state, $id, $takes, $slot = $match.Groups[1].Value.Split(' ')
        @{ State = $state; Id = $id; Takes = $takes; Slot = $slot }
    }

    # The candidates that begin with $typed, but not those whose `unless` does too, or that a used flag blocks.
    function Get-Offer([string] $typed, $lists, $usedIds) {
        $begins = [regex]::Escape($typed)
        $unless = "(?:|(?!$begins)[^\t]+)"
        $unblocked = "(?![\d,]*,(?:$($usedIds -join '|')),)"
        foreach ($match in [regex]::Matches((Get-List $lists), "(?m)^(?=$begins)[^\t\n]+\t[^\t]*\t.(?=\t$unless\t$unblocked)")) { $match.Value }
    }

    # Where the words after the program's name lead: the State, the UsedIds of flags, and the Flag that may want a value.
    function Find-Position([string[]] $words) {
        $number = '__START__'; $flag = $null; $usedIds = @('0')
        for ($i = 1; $i -lt $words.Count -and $number -ne '0'; $i++) {
            $word = $words[$i]
            $before = $flag
            $flag = $null
            if ($before.Takes -eq 's') {
                if ($word -cmatch '^(true|false)\z') { return }
            } elseif ($before) {
                if ($word -match '^-.') { return }
                continue
            }
            $state = Get-State $number
            if ($word -notmatch '^-.' -or -not $state.HasFlags) {
                $next = (Find-Action $word $state.Commands).State
                if (-not $next) { $next = $state.AfterOperand }
            } elseif ($word.Equals('--')) {
                $next = $state.AfterDashes
            } else {
                if ($word -match '^-[^-].*=') { return }
                $hasValue = $word.Contains('=')
                $action = Find-Action $word.Split('=')[0] $state.Flags
                if (-not $action -or ($hasValue -and $action.Takes -eq 's')) { return }
                $usedIds += $action.Id
                if (-not $hasValue) { $flag = $action }
                $next = $action.State
            }
            if ($next -ne '=') { $number = $next }
        }
        if ($flag.Takes -eq 's') { $flag = $null }
        if ($number -ne '0') { @{ State = Get-State $number; UsedIds = $usedIds; Flag = $flag } }
    }

    # Answers from the table, or gives nothing where only the program can know.
    function Get-TableAnswer([string[]] $words, [string] $typed) {
        $position = Find-Position $words
        if (-not $position) { return }
        $state = $position.State
        $flag = $position.Flag
        $lead = ''; $commands = @(); $chosen = @()
        if ($typed -match '^-' -and $state.HasFlags) {
            if ($flag.Takes -eq 'v' -or $typed -match '^-([^-].|[\d.=])') { return }
            if (-not $typed.Contains('=')) {
                return @{ Options = @('-'); Lead = ''; Candidates = @(Get-Offer $typed $state.Flags $position.UsedIds) }
            }
            $name, $typed = $typed -split '=', 2
            $flag = Find-Action $name $state.Flags
            if (-not $flag -or $flag.State -eq '0') { return }
            $lead = "$name="
        }
        if ($flag) { $slot = $flag.Slot } else { $slot = $state.Slot; $commands = @($state.Commands) }
        if ($slot -eq '0') { return }
        $list, $options = $global:tw_rows[[int] $slot].Split(' ')
        $isCommaList = @($options)[0].Contains('c')
        if ($isCommaList -and $typed.Contains(',')) {
            $end = $typed.LastIndexOf([char] ',')
            $chosen = $typed.Substring(0, $end).Split(',')
            $commands = @()
            $lead += $typed.Substring(0, $end + 1)
            $typed = $typed.Substring($end + 1)
        }
        $candidates = foreach ($candidate in Get-Offer $typed ($commands + $list) $position.UsedIds) {
            if ([Array]::IndexOf($chosen, $candidate.Split("`t")[0]) -lt 0) { $candidate }
        }
        @{ Options = @($options); Lead = $lead; Candidates = @($candidates) }
    }
