// A rival is a completion of the program that is not Tabwright's. This finds the start-up lines that set one up, which
// are never edited.
import type { Shell } from '../spec/types.js';
import { readIfThere } from '../system/files.js';
import type { System } from '../system/folders.js';
import { markers, textOf } from './edits/block.js';
import type { Location } from './shells/location.js';
import { LOCATIONS } from './shells/locations.js';

const LOADS = /(^|[\s;&|({])(source|\.|eval|Invoke-Expression|iex)(?![\w./-])/i;
/** tabtab's line loads one file for all programs, which has a line for each. */
const TABTAB_LIST = /~(\/[\w./-]*__tabtab\.\w+)/;

interface Found {
  /** The index of its first line in the start-up file. */
  readonly index: number;
  /** The file, the line numbers and the text, for the user. */
  readonly shown: string;
}

function linesOf(file: string): string[] {
  try {
    const text = textOf(readIfThere(file) ?? Buffer.from(''));
    return text.split('\n').map((line) => line.trim());
  } catch {
    // Where the file has to be edited, the edit reports why it cannot be read.
    return [];
  }
}

function findRivals(file: string, name: string, system?: System): Found[] {
  const word = name.replace(/[.+]/g, '\\$&');
  const begin = new RegExp(`^###-begin-${word}-completions?-###`);
  const request = new RegExp(`[\\s(/\`"']${word}["']?\\s+(--)?complet(e|ions?)\\b|tabtab.*/${word}\\.\\w+`);
  // The last line of a script that the user has saved into the start-up file.
  const registration = new RegExp(
    `^ (compdef|complete(?=.* -[FWC] )|Register-ArgumentCompleter) (?!.*_tabwright)(.* )?['"]?${word}['"]?( +-S.*)?$`,
  );
  const lines = linesOf(file);
  let blockEnd = -1;
  return lines.flatMap((line, index): Found[] => {
    const found = (numbers: string): Found[] => [
      { index, shown: `${file}:${numbers}: ${line.replace(/[^ -~]+/g, '…')}` },
    ];
    if (begin.test(line)) {
      blockEnd = Math.max(index, lines.indexOf(line.replace('begin', 'end'), index));
      return found(`${index + 1}-${blockEnd + 1}`);
    }
    const code = ` ${line}`.replace(/\s#.*/, '');
    if (index <= blockEnd) return [];
    if (registration.test(code)) return found(`${index + 1}`);
    if (!LOADS.test(code)) return [];
    const list = TABTAB_LIST.exec(code)?.[1];
    // Without `system`, a list that loads itself is not followed again.
    if (list && system)
      return findRivals(system.path.join(system.home, list), name).map((each) => ({ ...each, index }));
    return request.test(code) ? found(`${index + 1}`) : [];
  });
}

const blockStart = (file: string, name: string): number => linesOf(file).indexOf(markers(name)[0]);

/** Whether the file sets up a rival after our block, or has one and no block. */
export function isOverridden(file: string, name: string, system: System): boolean {
  return findRivals(file, name, system).some(({ index }) => index > blockStart(file, name));
}

/** The shell's locations. A later start-up file that has a rival gets our block too, and keeps it. */
export function locationsOf(name: string, shell: Shell, system: System): Location[] {
  return LOCATIONS[shell](name, system).map((location) => {
    const { startupFiles, laterFiles = [], lines } = location;
    // fish needs no block: it loads our file at the first TAB, and that erases the rival's rules.
    const needsBlock = (file: string): boolean =>
      lines.length > 0 && (isOverridden(file, name, system) || blockStart(file, name) >= 0);
    return { ...location, startupFiles: [...new Set([...startupFiles, ...laterFiles.filter(needsBlock)])] };
  });
}

export function rivalWarnings(name: string, locations: readonly Location[], system: System): string[] {
  const files = locations.flatMap(({ startupFiles, laterFiles = [] }) => [...startupFiles, ...laterFiles]);
  const lines = new Set(files.flatMap((file) => findRivals(file, name, system)).map(({ shown }) => `\n    ${shown}`));
  if (lines.size === 0) return [];
  return [
    `These lines set up an earlier completion of ${name}. They stay, and you can delete them:\n${[...lines].join('')}`,
  ];
}
