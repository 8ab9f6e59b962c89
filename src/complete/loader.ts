import type { Shell } from '../spec/types.js';
import { entryName, fill, type Program, type Relay, templateOf } from './script.js';
import { hasWalker } from './shells.js';
import { readTemplate } from './templates.js';

/** Tells a file that `install` wrote, in any format, from one that it must not touch. */
export const LOADER_SIGNATURE = 'Installed by Tabwright (loader ';
const LOADER_MARK = `${LOADER_SIGNATURE}1); changes are overwritten.`;

/** What `install` writes. A shell without a walker needs no table, so its script is its loader. */
export function generateLoader(program: Program, shell: Shell, relay: Relay = []): string {
  const read = (job: string): string => readTemplate(templateOf(shell, job));
  const template = hasWalker(shell) ? `${read('loader')}\n${read('register')}` : `# __MARK__\n${read('complete')}`;
  return fill(template, program, shell, relay, { MARK: LOADER_MARK, ENTRY: `${entryName(program.name)}_load` });
}
