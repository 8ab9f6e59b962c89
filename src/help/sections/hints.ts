import { takesOf } from '../../spec/flags.js';
import { fill } from '../../spec/labels.js';
import { lineage, type Place, pathOf } from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
import { listedFlags } from './listed-flags.js';
import { labelsOf, type PageSpec, programWords, shown } from './usage.js';

// The sentences that tell a reader what to type. Each names a line that works.

function executableOf(place: Place): string {
  const { name, binName = name } = (lineage(place)[0] as Place).command as PageSpec;
  return binName;
}

function isPlugIn(place: Place): boolean {
  const words = programWords(place);
  return words.length > 1 && words.join('-') === executableOf(place);
}

/** The line that gives `words` to this command, as a code span. */
export function typedLine(place: Place, words: string): string {
  // The program that starts a plug-in may answer a bare `--help` itself, as git does with a man page.
  const isPassedOn = isPlugIn(place) && (place.parent || words !== '--help');
  return `\`${[...(isPassedOn ? programWords(place) : [executableOf(place)]), ...pathOf(place), words].join(' ')}\``;
}

/** The line that shows this command's page, if there is one. `others` are further spellings that show help. */
export function helpLine(place: Place, others: readonly string[] = []): string | undefined {
  const switches = listedFlags(place).flatMap(({ flag }) => (takesOf(flag) === 0 ? [flag.names] : []));
  const short = isPlugIn(place) && !place.parent ? switches.find((names) => names.includes('--help')) : undefined;
  const name = [...(short ?? []), '--help', ...others].find((each) => switches.flat().includes(each));
  return name && typedLine(place, name);
}

/** Whether this is the `completion` command that Tabwright adds. */
export function isAdded({ standalone, givesWay }: Command): boolean {
  return Boolean(standalone && givesWay);
}

/** For the root's page: where the other pages are. `namesAll` is true if the page already points to `--help=all`. */
export function otherPages(root: Place, namesAll: boolean): string[] {
  const { helpForms, commands, topics } = root.command as Spec;
  const labels = labelsOf(root);
  const hasCommands = shown(commands).some(({ standalone }) => !standalone);
  const command = typedLine(root, `<${labels.commandPlaceholder}> --help`);
  return [
    helpForms && hasCommands && !namesAll && fill(labels.moreAll, { command, all: typedLine(root, '--help=all') }),
    helpForms &&
      topics &&
      fill(labels.moreOnTopic, { command: typedLine(root, `--help=<${labels.topicPlaceholder}>`) }),
  ].filter((line) => typeof line === 'string');
}

/** For the root's page: how to install completion, where no row says so. */
export function completionHint(root: Place): string[] {
  const { commands = [], installFlag } = root.command as PageSpec;
  const added = commands.find(isAdded);
  // A command that only the author has hidden stays hidden.
  const isUnlisted = added && (added.hidden ? added.unoffered : shown(commands).length === 1);
  const words = isUnlisted ? `${added.name} install` : installFlag;
  return words ? [fill(labelsOf(root).completionHint, { command: typedLine(root, words) })] : [];
}
