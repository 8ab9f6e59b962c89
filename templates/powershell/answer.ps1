    # Creates an answer from the options line of a slot or a reply: option letters and extensions, then optionally the
    # value's name, its hint and its source. Lead is the start of the word that comes before every candidate, such as
    # `--flag=`. A candidate is a line of value, description and kind.
    function New-Answer([string] $header = '-') {
        $options, $name, $hint, $source = $header.Split("`t")
        $letters, $extensions = $options.Split(' ')
        if ($env:TABWRIGHT_HINTS -eq '0') { $hint = '' }
        @{
            Lead = ''
            Candidates = @()
            Hint = $hint
            Source = $source # if asks or run
            # The hint ends in the flag's description.
            BorrowsHint = $letters.Contains('h')
            HintIsMessage = $letters.Contains('m') # if asks
            # The word belongs to another command's line, whose earlier words are Passed.
            IsCommand = $letters.Contains('x') # if command
            # With the option e, that line begins with the program that the name gives.
            Passed = @(if ($letters.Contains('e')) { $name }) # if command
            IsCommaList = $letters.Contains('c') # if comma
            IsVariadic = $letters.Contains('u') # if variadic
            KeepsOrder = $letters.Contains('k') # if order
            WantsFiles = $letters.Contains('f')
            WantsFolders = $letters -match '[fd]'
            FilesAreLastResort = $letters.Contains('g')
            FilesNeedPath = $letters.Contains('p')
            Extensions = $extensions # if extensions
        }
    }
