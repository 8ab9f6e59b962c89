import type { Command, Argument as CommanderArgument } from 'commander';
import { compact, placeholderIn, showValue } from '../../host/tree/spec-fields.js';
import { withoutDashes } from '../../spec/flags.js';
import { argumentTerm } from '../../spec/tree.js';
import type { Argument, Flag } from '../../spec/types.js';
import type { FullOption } from './internals.js';
import type { Wording } from './wording.js';

const NUMBER_PARSERS: readonly unknown[] = [Number.parseInt, Number.parseFloat, Number];

function defaultOf({ defaultValue, defaultValueDescription }: FullOption | CommanderArgument): string | undefined {
  return defaultValue === undefined ? undefined : defaultValueDescription || showValue(defaultValue);
}

/** Guesses whether a value is a number, which is never completed as a file. commander declares no value types. */
function isNumeric({ parseArg, defaultValue }: FullOption | CommanderArgument): boolean {
  return NUMBER_PARSERS.includes(parseArg) || typeof defaultValue === 'number';
}

function wordsFor(
  kind: 'option' | 'argument',
  subject: FullOption | CommanderArgument,
  term: string,
  wording: Wording,
): Pick<Flag, 'term' | 'description' | 'verbatim'> {
  const { text = subject.description, isReworded } = wording.of(`${kind}Description`, subject, subject.description);
  return { term: wording.of(`${kind}Term`, subject, term).text, description: text, verbatim: isReworded };
}

/** All options that set the value `name`, such as `--x` and `--no-x`. */
function settersOf(name: string, command: Command): FullOption[] {
  return command.options.filter((option) => option.attributeName() === name);
}

/** Whether the user must give the option. Any default satisfies `mandatory`, even the `true` that `--no-x` implies. */
function isDemanded(option: FullOption, command: Command): boolean {
  if (!option.mandatory) return false;
  const name = option.attributeName();
  const setters = settersOf(name, command);
  const hasDefault = setters.some(({ defaultValue }) => defaultValue !== undefined);
  return !hasDefault && !setters.every(({ negate }) => negate) && command.getOptionValueSource?.(name) !== 'default';
}

export function readOption(option: FullOption, command: Command, wording: Wording): Flag {
  const { required, optional, variadic, parseArg, defaultValue } = option;
  const hasValue = required || optional;
  const rivals = (option.conflictsWith ?? []).flatMap((name) => {
    const rival = settersOf(name, command).find((other) => other !== option);
    return rival ? [withoutDashes(rival.long ?? rival.short ?? '')] : [];
  });
  const placeholder = placeholderIn(option.flags);
  return compact<Flag>({
    // In `--ws, --workspace`, commander calls the first one short. The first long name is a flag's main one.
    names: (option.short?.startsWith('--') ? [option.long, option.short] : [option.short, option.long]).filter(
      (name) => name !== undefined,
    ),
    ...wordsFor('option', option, option.flags, wording),
    takes: variadic ? (required ? 'many' : 'any') : required ? 1 : optional ? 'optional' : 0,
    placeholder: variadic ? placeholder?.replace(/\.\.\.$/, '') : placeholder,
    choices: option.argChoices?.map(String),
    complete: hasValue && !option.argChoices && isNumeric(option) && 'none',
    default: (hasValue || (!option.negate && typeof defaultValue === 'boolean')) && defaultOf(option),
    defaultIsText: hasValue && defaultValue !== undefined && Boolean(option.defaultValueDescription),
    preset: optional && !required && option.presetArg !== undefined && showValue(option.presetArg),
    env: option.envVar,
    required: isDemanded(option, command),
    conflicts: rivals,
    // A value parser with a second parameter (the previous value) accumulates, so the flag can be repeated.
    repeatable:
      variadic ||
      Array.isArray(defaultValue) ||
      (!option.argChoices && (parseArg?.length ?? 0) > 1 && !NUMBER_PARSERS.includes(parseArg)),
  });
}

/** Without `wording`, the host's `Help` overrides are skipped, which is enough for the parent's list of commands. */
export function readArgument(argument: CommanderArgument, wording?: Wording): Argument {
  const { required, variadic, description } = argument;
  const name = argument.name();
  return compact<Argument>({
    name,
    ...(wording
      ? wordsFor('argument', argument, argumentTerm({ name, required, variadic }), wording)
      : { description }),
    required,
    variadic,
    choices: argument.argChoices?.map(String),
    complete: !argument.argChoices && isNumeric(argument) && 'none',
    default: defaultOf(argument),
  });
}
