import { describeExtras } from '../../extras/shells.js';

for (const shell of ['zsh', 'fish', 'powershell', 'nushell', 'elvish']) describeExtras(shell);
