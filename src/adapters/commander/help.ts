import type { Command, ErrorOptions, OutputConfiguration } from 'commander';
import type { UsageError } from '../../help/terminal/usage-error.js';
import type { PageRequest, Pages } from '../../host/parts.js';
import { withoutStyles } from '../../terminal/style-codes.js';
import { hostOf } from './host.js';
import { basePrototype, errorSettingsOf, factsOf, outputOf, rawArgsOf } from './internals.js';
import { readTree } from './read.js';
import { Wording } from './wording.js';

// Help and TAB load the adapter's reader through this one file, because each further file costs time.
export { readTree } from './read.js';

const USAGE_ERRORS =
  /^commander\.(unknown(Option|Command)|(optionM|m)issingArgument|missingMandatoryOptionValue|conflictingOption|excessArguments|invalidArgument)$/;

/** An output setting, if the host replaced it. Each command has new default functions, so their source is compared. */
function hostSetting<K extends keyof OutputConfiguration>(command: Command, name: K): OutputConfiguration[K] {
  const pristine = new (basePrototype(command).constructor as new () => Command)();
  const setting = outputOf(command)[name];
  return String(setting) === String(outputOf(pristine)[name]) ? undefined : setting;
}

const pagesOf = (root: Command): Pages | undefined => hostOf(root).parts?.pages?.();

function requestFor(root: Command, command: Command, isError: boolean): PageRequest {
  const path: string[] = [];
  for (let at: Command | null = command; at && at !== root; at = at.parent) path.unshift(at.name());
  return {
    path,
    args: rawArgsOf(root),
    stream: isError ? process.stderr : process.stdout,
    color: hostSetting(command, isError ? 'getErrHasColors' : 'getOutHasColors')?.(),
    width: command.createHelp().helpWidth ?? hostSetting(command, isError ? 'getErrHelpWidth' : 'getOutHelpWidth')?.(),
  };
}

/** The methods of `Help` that can put any text on a page. */
const PAGE_WRITERS = ['formatHelp', 'formatItemList', 'formatItem'] as const;

/** Whether the author writes this command's page. `helpInformation` is that method as it was before we replaced it. */
export function hasOwnPage(command: Command, helpInformation: unknown): boolean {
  if (helpInformation !== basePrototype(command).helpInformation) return true;
  const wording = new Wording(command);
  return PAGE_WRITERS.some((method) => wording.overrides(method));
}

export function helpInformation(
  root: Command,
  command: Command,
  isError: boolean,
  isReturned: boolean,
): string | undefined {
  return pagesOf(root)?.renderPage(hostOf(root), () => readTree(root, false, true), {
    ...requestFor(root, command, isError),
    isReturned,
  });
}

function findChild(parent: Command, word: string | undefined): Command | undefined {
  return parent.commands.find((child) => child.name() === word || child.aliases().includes(word as string));
}

/** For `help remote add`, commander asks `remote` for its help. This gives `add`, or undefined on any other line. */
export function namedAfterHelp(command: Command): Command | undefined {
  const { parent } = command;
  const [first, second, ...rest] = parent?.args ?? [];
  if (!parent || rest.length === 0 || findChild(parent, first) || findChild(parent, second) !== command)
    return undefined;
  const listed = parent.createHelp().visibleCommands(parent);
  if (first !== 'help' && !listed.some((child) => child.name() === first)) return undefined;
  let named = command;
  for (const word of rest) {
    const child = findChild(named, word);
    // Only a separate executable itself knows its help.
    if (!child || factsOf(child).isExternal) break;
    named = child;
  }
  return named === command ? undefined : named;
}

/** The word after the command's name, on a line that asks for help. `depth` counts the commands below `at`. */
function wordAfter(at: Command, depth = 0): string | undefined {
  const { args = [], parent } = at;
  if (args[0] === 'help' && !findChild(at, 'help')) return args[depth + 1];
  if (depth === 0 && args.slice(1).some((word) => word === '--help' || word === '-h')) return args[0];
  return parent ? wordAfter(parent, depth + 1) : undefined;
}

/** What to say after the page, if the line names a subcommand that does not exist. */
export function strayNote(root: Command, command: Command): string | undefined {
  const word = command.commands.length > 0 && wordAfter(command);
  if (!word || word.startsWith('-')) return undefined;
  return pagesOf(root)?.renderStray(
    hostOf(root),
    () => readTree(root, false, true),
    requestFor(root, command, true),
    word,
  );
}

/** Output settings that keep our escapes: from version 13, commander strips them unless it detects colour too. */
export function keepingEscapes(root: Command, command: Command, isError: boolean): OutputConfiguration {
  const { color = false, links } = pagesOf(root)?.escapesFor(requestFor(root, command, isError)) ?? {};
  if (color || !links) {
    return isError ? { getErrHasColors: () => color } : { getOutHasColors: () => color };
  }
  return { stripColor: withoutStyles };
}

/** commander suggests names for an unknown command or option, and then its suggestions, or lack of them, stand. */
function rejected(command: Command, text: string, code: string, guesses: string[]): Partial<UsageError> {
  const [, word, choices] = /(?:argument|value) '([^']*)' .*Allowed choices are (.*)\.$/s.exec(text) ?? [];
  if (choices) return { word, choices: choices.split(', ') };
  const operand = { word: command.args[0], isOperand: true };
  if (code === 'commander.excessArguments') return operand;
  return { ...(code === 'commander.unknownCommand' && operand), suggestions: guesses };
}

function describeError(command: Command, message: string, code: string): UsageError {
  const { helpAfter, suggests } = errorSettingsOf(command);
  const [, text = message, guesses] = /^(.*)\n\(Did you mean (?:one of )?(.*)\?\)$/s.exec(message) ?? [];
  const builtIn = command
    .createHelp()
    .visibleOptions(command)
    .filter((option) => !command.options.includes(option));
  return {
    message: text,
    ...(suggests && rejected(command, text, code, guesses?.split(', ') ?? [])),
    helpNames: builtIn.flatMap(({ long, short }) => [long ?? [], short ?? []].flat()),
    showsHelp: helpAfter === true,
    hasHint: typeof helpAfter === 'string',
  };
}

/** Output settings that make commander's `error` print our text. Undefined if the host has its own `outputError`. */
export function stylingError(
  root: Command,
  command: Command,
  message: string,
  options: ErrorOptions | undefined,
): OutputConfiguration | undefined {
  const code = options?.code ?? '';
  if (!USAGE_ERRORS.test(code) || hostSetting(command, 'outputError')) return undefined;
  const request = requestFor(root, command, true);
  const text = pagesOf(root)?.renderError(
    hostOf(root),
    () => readTree(root, false, true),
    request,
    describeError(command, message, code),
  );
  return text === undefined ? undefined : { outputError: (_, write) => write(text) };
}
