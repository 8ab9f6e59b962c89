import { mainName, variableName, withoutDashes } from '../../spec/flags.js';
import { fill } from '../../spec/labels.js';
import { lineage, type OwnedFlag, type Place } from '../../spec/tree.js';
import type { Labels } from './usage.js';

/** With fewer variables than this, a note on each row is shorter than the rule. */
const FEWEST_VARIABLES = 3;

/** One line that stands for the notes on a page's environment variables. */
export interface EnvRule {
  readonly text: string;
  /** The variables that follow the rule. Any other keeps the note on its row. */
  readonly variables: ReadonlySet<string>;
}

export function envRule(place: Place, listed: readonly OwnedFlag[], labels: Labels): EnvRule | undefined {
  const prefix = lineage(place).findLast(({ command }) => command.envPrefix !== undefined)?.command.envPrefix;
  if (prefix === undefined) return undefined;
  const flags = listed.map(({ flag }) => flag);
  const regular = flags.filter((flag) => flag.env === variableName(prefix, withoutDashes(mainName(flag))));
  // A name with a hyphen shows the most of the rule. The last one is likely to be inherited, and so the same on each page.
  const example = regular.findLast((flag) => /\w-\w/.test(mainName(flag))) ?? regular.at(-1);
  if (!example || regular.length < FEWEST_VARIABLES) return undefined;
  const exceptions = flags
    .filter(({ env, names }) => !env && !names.some((name) => /^(-h|--help|--version)$/.test(name)))
    .map((flag) => `\`${mainName(flag)}\``);
  const rule = fill(labels.envRule, { variable: `\`${example.env}\``, flag: `\`${mainName(example)}\`` });
  return {
    text: exceptions.length > 0 ? `${rule} ${fill(labels.envExceptions, { flags: exceptions.join(', ') })}` : rule,
    variables: new Set(regular.map(({ env }) => env as string)),
  };
}
