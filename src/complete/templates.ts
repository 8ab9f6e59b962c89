import bash from '../../templates/bash/complete.bash';
import bashLoader from '../../templates/bash/loader.bash';
import bashRegister from '../../templates/bash/register.bash';
import elvish from '../../templates/elvish/complete.elv';
import fish from '../../templates/fish/complete.fish';
import fishLoader from '../../templates/fish/loader.fish';
import fishRegister from '../../templates/fish/register.fish';
import nushell from '../../templates/nushell/complete.nu';
import powershell from '../../templates/powershell/complete.ps1';
import powershellLoader from '../../templates/powershell/loader.ps1';
import powershellRegister from '../../templates/powershell/register.ps1';
import zsh from '../../templates/zsh/complete.zsh';
import zshLoader from '../../templates/zsh/loader.zsh';
import zshRegister from '../../templates/zsh/register.zsh';
import type { Shell } from '../spec/types.js';

export interface Templates {
  readonly complete: string;
  /** For a shell that walks a table: what registers a function for TAB, and what loads a cached table. */
  readonly walker?: { readonly register: string; readonly loader: string };
}

export const TEMPLATES: Readonly<Record<Shell, Templates>> = {
  bash: { complete: bash, walker: { register: bashRegister, loader: bashLoader } },
  zsh: { complete: zsh, walker: { register: zshRegister, loader: zshLoader } },
  fish: { complete: fish, walker: { register: fishRegister, loader: fishLoader } },
  powershell: { complete: powershell, walker: { register: powershellRegister, loader: powershellLoader } },
  nushell: { complete: nushell },
  elvish: { complete: elvish },
};
