import type { Argument, Command, Flag, Syntax } from './types.js';

/** A command with its ancestors, and the parsing rules that hold there. */
export interface Place {
  readonly command: Command;
  readonly parent: Place | undefined;
  readonly depth: number;
  readonly syntax: Required<Syntax>;
}

const DEFAULT_SYNTAX: Required<Syntax> = {
  dispatch: 'layered',
  stopAtOperand: false,
  afterDashes: 'operands',
  valuesTakeFlags: true,
  negativeNumbers: true,
  clusters: true,
  attachedValues: 'always',
  greedyAfterEquals: false,
  booleanWords: false,
  hyphenatedTakeWord: false,
  unknownFlags: 'switch',
  camelCase: false,
  dotted: false,
  negationPrefix: '',
  collectsRepeats: false,
};

export function enter(command: Command, parent?: Place): Place {
  const inherited = parent?.syntax ?? DEFAULT_SYNTAX;
  const own = command.syntax && { ...inherited, ...command.syntax };
  const syntax = own && parent ? { ...own, dispatch: inherited.dispatch } : (own ?? inherited);
  return { command, parent, depth: parent ? parent.depth + 1 : 0, syntax };
}

/** From the root down to `place`. */
export function lineage(place: Place): Place[] {
  return place.parent ? [...lineage(place.parent), place] : [place];
}

/** The command names from the root's child down to `place`. */
export function pathOf(place: Place): string[] {
  return lineage(place)
    .slice(1)
    .map(({ command }) => command.name);
}

export function findCommand(parent: Command, word: string): Command | undefined {
  const commands = parent.commands ?? [];
  return commands.find(({ name }) => name === word) ?? commands.find(({ aliases }) => aliases?.includes(word));
}

export function enterDefault(place: Place): Place | undefined {
  const command = place.command.commands?.find((child) => child.default);
  return command && enter(command, place);
}

/** The command that runs when no further command is named. */
export function enterAllDefaults(place: Place): Place {
  const next = enterDefault(place);
  return next ? enterAllDefaults(next) : place;
}

export function locate(root: Command, path: readonly string[]): Place {
  return path.reduce((place, word) => {
    const command = findCommand(place.command, word);
    if (command) return enter(command, place);
    throw new Error(`"${[root.name, ...pathOf(place)].join(' ')}" has no command "${word}"`);
  }, enter(root));
}

/** A flag, and the command that declares it. */
export interface OwnedFlag {
  readonly flag: Flag;
  readonly owner: Place;
}

export function ownFlags(owner: Place): OwnedFlag[] {
  return (owner.command.flags ?? []).map((flag) => ({ flag, owner }));
}

/** The flags that a command has from its ancestors, the nearest ancestor's first. */
export function inheritedFlags({ command, parent }: Place): OwnedFlag[] {
  if (!parent || command.standalone) return [];
  return [...ownFlags(parent).filter(({ flag }) => flag.inherited), ...inheritedFlags(parent)];
}

/** The flags that a command accepts. If two have the same spelling, the parser uses the one listed first. */
export function acceptedFlags(place: Place): OwnedFlag[] {
  const inherited = inheritedFlags(place);
  if (place.syntax.dispatch !== 'layered') return [...ownFlags(place), ...inherited];
  return [...inherited.sort((a, b) => a.owner.depth - b.owner.depth), ...ownFlags(place)];
}

/** The program whose line the words after this command are, unless the spec has something of its own to offer there. */
export function executableFor({ executable, flags, commands, args = [], rest }: Command): string | undefined {
  if (!executable || flags?.length || commands?.length || rest) return undefined;
  return args.some(({ complete, choices }) => complete ?? choices) ? undefined : executable;
}

export function argumentAt({ args = [] }: Command, position: number): Argument | undefined {
  const last = args.at(-1);
  return args[position] ?? (last?.variadic ? last : undefined);
}

export function argumentTerm({ name, required, variadic }: Argument): string {
  const inner = variadic ? `${name}…` : name;
  return required ? `<${inner}>` : `[${inner}]`;
}
