import { describeKnownTools } from '../../launchers/known-tools.js';

for (const shell of ['zsh', 'fish', 'powershell']) describeKnownTools(shell);
