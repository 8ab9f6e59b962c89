import { completer, completionFields, extraFields, helpFields } from '../../spec/fields.js';
import { PREDICTOR_MARK, SPEC_VERSION } from '../../spec/json.js';
import {
  either,
  listOf,
  mapOf,
  matching,
  oneOf,
  record,
  type Shape,
  text,
  wholeNumber,
  yesOrNo,
} from '../../spec/shape.js';
import type { Argument, Command, Flag, Spec, Syntax } from '../../spec/types.js';

const name = matching(/^[^\u0000-\u001f\u007f-\u009f]+$/, 'a name without control characters');
const flagName = matching(
  /^--?[^\u0000- \u007f-\u009f=-][^\u0000- \u007f-\u009f=]*$/,
  'a flag such as "-m" or "--mode"',
);

const definitions = new Map<string, Shape>();

/** The same shape, which the schema spells out only once. */
function defined(title: string, shape: Shape): Shape {
  definitions.set(title, shape);
  return { ...shape, schema: () => ({ $ref: `#/definitions/${title}` }) };
}

const offerFields = {
  complete: defined('completer', completer(oneOf(PREDICTOR_MARK))),
  choices: listOf(text),
  choiceDescriptions: mapOf(text, text),
  moreValues: yesOrNo,
};

const valueFields = {
  ...offerFields,
  default: text,
  defaultIsText: yesOrNo,
  type: text,
  required: yesOrNo,
  term: text,
  verbatim: yesOrNo,
};

const flag = record(
  {
    names: listOf(flagName, 1),
    ...extraFields.flag,
    ...valueFields,
    takes: either(wholeNumber(0, 1000), oneOf('optional', 'many', 'any')),
    takesFlags: yesOrNo,
    negatable: yesOrNo,
    inherited: yesOrNo,
    keyed: yesOrNo,
    accumulates: yesOrNo,
    preset: text,
    needs: listOf(text),
  } satisfies Record<keyof Flag, Shape>,
  ['names'],
);

const argument = record(
  { name, ...extraFields.argument, ...valueFields, aliases: listOf(name), variadic: yesOrNo } satisfies Record<
    keyof Argument,
    Shape
  >,
  ['name'],
);

const syntax = record({
  dispatch: oneOf('layered', 'reread', 'lookahead'),
  stopAtOperand: yesOrNo,
  afterDashes: oneOf('operands', 'rest'),
  valuesTakeFlags: yesOrNo,
  negativeNumbers: yesOrNo,
  clusters: yesOrNo,
  attachedValues: oneOf('always', 'required', 'equals', 'symbols'),
  greedyAfterEquals: yesOrNo,
  booleanWords: yesOrNo,
  hyphenatedTakeWord: yesOrNo,
  unknownFlags: oneOf('switch', 'value', 'operand'),
  collectsRepeats: yesOrNo,
  camelCase: yesOrNo,
  dotted: yesOrNo,
  negationPrefix: matching(/^[^\u0000- =]*$/, 'a prefix such as "no-"'),
} satisfies Record<keyof Syntax, Shape>);

const section = either(
  oneOf('header', 'usage', 'arguments', 'commands', 'options', 'globalOptions', 'examples'),
  record({ title: text, text }, ['text']),
);

const subcommand: Shape = {
  ...record({}, ['name']),
  schema: () => ({ $ref: '#/definitions/command' }),
  inspect: (value, path, problems) => command.inspect?.(value, path, problems),
};

const commandFields = {
  name,
  ...extraFields.command,
  aliases: listOf(name),
  usage: listOf(text),
  preamble: text,
  epilog: text,
  term: text,
  examples: listOf(record({ comment: text, command: text, verbatim: yesOrNo }, ['command'])),
  layout: listOf(section),
  unlisted: listOf(text),
  showsGlobalOptions: yesOrNo,
  labels: helpFields.labels,
  envPrefix: text,
  default: yesOrNo,
  executable: name,
  standalone: yesOrNo,
  unoffered: yesOrNo,
  givesWay: yesOrNo,
  needsCommand: yesOrNo,
  moreArgs: yesOrNo,
  rest: record({ ...extraFields.rest, ...offerFields }),
  syntax: defined('syntax', syntax),
  flags: listOf(defined('flag', flag)),
  args: listOf(defined('argument', argument)),
  commands: listOf(subcommand),
} satisfies Record<keyof Command, Shape>;

const command: Shape = record(commandFields, ['name']);

export const specFile: Shape = record(
  {
    $schema: text,
    specVersion: oneOf(SPEC_VERSION),
    displayName: text,
    version: text,
    completion: record({ ...completionFields, predictorsOnly: yesOrNo }),
    ...helpFields,
    helpForms: yesOrNo,
    ...commandFields,
  } satisfies Record<keyof Spec | '$schema' | 'specVersion', Shape>,
  ['specVersion', 'name'],
);

/** The build writes this to `spec.schema.json`. */
export function specSchema(): object {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Tabwright spec',
    ...specFile.schema(),
    definitions: Object.fromEntries(
      [['command', command] as const, ...definitions].map(([title, shape]) => [title, shape.schema()]),
    ),
  };
}
