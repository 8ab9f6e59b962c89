import { describeLines } from '../../launchers/lines.js';

for (const shell of ['zsh', 'fish', 'powershell']) describeLines(shell);
