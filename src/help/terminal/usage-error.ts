import { takesOf } from '../../spec/flags.js';
import { ENGLISH, fill } from '../../spec/labels.js';
import { likelyMeant } from '../../spec/nearest.js';
import { acceptedFlags, enterAllDefaults, locate, type Place } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import { indent, wrap } from '../../terminal/wrap.js';
import type { Look } from '../../theme/look.js';
import { listedFlags } from '../sections/flag-sections.js';
import { fullName, labelsOf, usageLines } from '../sections/usage.js';
import { paintCode, paintUsage } from './paint.js';

/** A mistake on the command line, as a framework reports it. */
export interface UsageError {
  readonly message: string;
  /** The word that was not understood. */
  readonly word?: string;
  /** The words that would have been valid; by default the command's flags and subcommands. */
  readonly choices?: readonly string[];
  /** The framework's own guesses, which replace ours. */
  readonly suggestions?: readonly string[];
  /** The spellings for which the framework shows help. */
  readonly helpNames: readonly string[];
  /** The host prints the whole help beside the message. */
  readonly showsHelp: boolean;
  /** The host prints its own line on how to get help. */
  readonly hasHint?: boolean;
}

function namesAt(place: Place): string[] {
  const flags = acceptedFlags(enterAllDefaults(place)).flatMap(({ flag }) => (flag.hidden ? [] : flag.names));
  const commands = (place.command.commands ?? []).filter(({ hidden }) => !hidden);
  return [...commands.flatMap(({ name, aliases = [] }) => [name, ...aliases]), ...flags];
}

export function renderUsageError(
  error: UsageError,
  spec: Spec,
  path: readonly string[],
  look: Look,
  width: number,
): string {
  const page = locate(spec, path);
  const painter = { look, page };
  const labels = labelsOf(page);
  const [, prefix = 'error:', rest = ''] = /^(error:)? *(.*)$/is.exec(sanitize(error.message).trimEnd()) ?? [];
  const message = rest.replace(/(?<=^|\s)'([^'\n]+)'/g, (_, quoted: string) => `'${look.styles.warning(quoted)}'`);
  const { word, choices, suggestions } = error;
  const guess = word && likelyMeant(word, choices ?? namesAt(page));
  const meant = (suggestions ?? (guess && guess !== word ? [guess] : [])).map((name) =>
    paintCode(sanitize(name), painter),
  );
  // The message is not wrapped, because scripts and tests may search for its text.
  const opening = labels.error === ENGLISH.error ? prefix : `${sanitize(labels.error)}:`;
  const lines = [`${look.styles.error(opening)} ${message}`];
  if (meant.length > 0) {
    const question = sanitize(meant.length > 1 ? labels.didYouMeanOneOf : labels.didYouMean);
    lines.push(...wrap(`  ${fill(question, { name: meant.join(', '), names: meant.join(', ') })}`, width));
  }
  if (!error.showsHelp) {
    const usage = usageLines(page).flatMap((line) =>
      wrap(paintUsage(sanitize(line).trim().split('\n')[0] as string, painter), width - 2, 4),
    );
    if (usage.length > 0) lines.push('', look.styles.heading(sanitize(labels.usage)), '', ...indent(usage, 2));
    const names = listedFlags(page).flatMap(({ flag }) => (takesOf(flag) === 0 ? flag.names : []));
    const helpFlag = ['--help', ...error.helpNames].find((name) => names.includes(name));
    const command = paintCode(sanitize(`${fullName(page)} ${helpFlag}`), painter);
    if (helpFlag && !error.hasHint) lines.push('', ...wrap(fill(sanitize(labels.moreInformation), { command }), width));
  }
  return `${lines.join('\n')}\n`;
}
