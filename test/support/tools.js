import { existsSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url)).replace(/\/$/, '');

export const EXECUTABLES = {
  bash: 'bash',
  zsh: 'zsh',
  fish: 'fish',
  powershell: 'pwsh',
  nushell: 'nu',
  elvish: 'elvish',
};
export const SHELLS = Object.keys(EXECUTABLES);
export const WALKERS = ['bash', 'zsh', 'fish', 'powershell'];
export const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';

// npm puts this checkout's node_modules/.bin on PATH; a user's shell has none of that.
const inherited = process.env.PATH.split(delimiter).filter((folder) => !folder.includes('node_modules'));
// With FISH=4, every test that starts fish gets that version in place of the system's.
const chosen = process.env.FISH === '4' ? [join(ROOT, '.shells/fish4/bin')] : [];
if (!chosen.every(existsSync)) throw new Error('fish 4 is not installed. scripts/install-fish4.sh installs it.');
export const PATH = [...chosen, dirname(process.execPath), join(ROOT, '.shells/bin'), ...inherited].join(delimiter);

export function findTool(name) {
  return PATH.split(delimiter)
    .map((folder) => join(folder, EXECUTABLES[name] ?? name))
    .find(existsSync);
}

export const MISSING_TOOLS = [
  ...[...SHELLS, 'mandoc', 'git'].filter((name) => !findTool(name)),
  ...(existsSync(BASH_COMPLETION) ? [] : ['bash-completion']),
];

export const isMissing = (...names) => names.some((name) => MISSING_TOOLS.includes(name));
