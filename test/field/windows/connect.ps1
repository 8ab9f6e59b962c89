# Under Wine, pwsh.exe needs a terminal, so the test's requests come through a socket of this machine.
param([int] $testPort)
$testStream = [Net.Sockets.TcpClient]::new('127.0.0.1', $testPort).GetStream()
$testWriter = [IO.StreamWriter]::new($testStream)
$testWriter.AutoFlush = $true
[Console]::SetIn([IO.StreamReader]::new($testStream))
[Console]::SetOut($testWriter)
. "$PSScriptRoot\serve.ps1"
