import type { Value } from './types.js';

/** One of a value's choices, and what it means if the author has said so. */
export interface Choice {
  readonly value: string;
  readonly description?: string;
}

/** A spec keeps `choices` as a list of strings, which readers of `--help=json` rely on, and their meanings beside it. */
export function splitChoices(given: readonly (string | Choice)[]): Pick<Value, 'choices' | 'choiceDescriptions'> {
  const choices = given.map((choice): Choice => (typeof choice === 'string' ? { value: choice } : choice));
  const described = choices.flatMap(({ value, description }) => (description ? [[value, description]] : []));
  return {
    choices: choices.map(({ value }) => value),
    ...(described.length > 0 && { choiceDescriptions: Object.fromEntries(described) }),
  };
}

/** The choices with their meanings. A list in `complete` may give those too, and stands in for choices if it does. */
export function describedChoices({ choices, choiceDescriptions = {}, complete }: Value): Choice[] | undefined {
  const listed: readonly (string | Choice)[] = Array.isArray(complete) ? complete : [];
  const { choices: offered, choiceDescriptions: fromList } = splitChoices(listed);
  const meanings = new Map(Object.entries({ ...fromList, ...choiceDescriptions }));
  return (choices ?? (fromList && offered))?.map((value) => ({ value, description: meanings.get(value) }));
}
