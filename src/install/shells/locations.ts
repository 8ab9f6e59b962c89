import type { Shell } from '../../spec/types.js';
import type { System } from '../../system/folders.js';
import { bash } from './bash.js';
import { elvish } from './elvish.js';
import { fish } from './fish.js';
import type { Location } from './location.js';
import { nushell } from './nushell.js';
import { powershell } from './powershell.js';
import { zsh } from './zsh.js';

export const LOCATIONS: Readonly<Record<Shell, (name: string, system: System) => Location[]>> = {
  bash,
  zsh,
  fish,
  powershell,
  nushell,
  elvish,
};
