import type { Shell } from '../../spec/types.js';
import { DIALECTS, hasWalker } from '../shells.js';
import { entryName, fill, type Program, READING_HINT, type Relay, registration, templateOf } from './script.js';
import { readTemplate } from './templates.js';

/** Marks a file that `install` wrote, in any loader format. `install` must not touch a file without it. */
export const LOADER_SIGNATURE = 'Installed by Tabwright (loader ';
const LOADER_MARK = `${LOADER_SIGNATURE}2); changes are overwritten.`;

/** The values for the markers in a shell's `loader-table` template. */
export function loaderValues(shell: Shell): Record<string, string> {
  const { quote } = DIALECTS[shell];
  return {
    REFRESH: quote(readTemplate('sh/loader-refresh.sh')),
    READING: quote(READING_HINT),
  };
}

/** What `install` writes. A shell without a walker needs no table, so its script is its loader. */
export function generateLoader(program: Program, shell: Shell, relay: Relay = []): string {
  const read = (job: string): string => readTemplate(templateOf(shell, job));
  // A `.` relay runs the typed program, which may delegate to a project's own copy, so the table is per project.
  const isPerProject = relay.at(-1) === '.';
  // PowerShell's loader template already includes `launcher/allowed`, as local functions.
  const jobs = ['loader', ...(isPerProject && shell !== 'powershell' ? ['launcher/allowed'] : [])];
  const template = hasWalker(shell)
    ? [...jobs.map(read), registration(shell, program.name)].join('\n')
    : `# __MARK__\n${read('complete')}`;
  return fill(template, program, shell, relay, {
    ...loaderValues(shell),
    MARK: LOADER_MARK,
    ENTRY: `${entryName(program.name)}_load`,
    PERPROJECT: String(isPerProject),
  });
}
