import { helpFields } from '../../spec/fields.js';
import { check, isRecord, type Shape } from '../../spec/shape.js';
import type { Spec } from '../../spec/types.js';
import { helpOptions } from '../host.js';
import type { EnhanceOptions } from '../options.js';

/** The words that the author's `help` option adds to a spec. */
export type HelpTexts = Pick<Spec, 'labels' | 'topics'>;

function validEntries<T extends object>(given: T | undefined, shape: Shape): T | undefined {
  const entries = Object.entries(isRecord(given) ? given : {});
  const valid = entries.filter(([name, value]) => value !== undefined && check(shape, { [name]: value }, '', []));
  return valid.length > 0 ? (Object.fromEntries(valid) as T) : undefined;
}

/** Help leaves out a label or a topic that is wrong. `toSpec` reports it, with the other options. */
export function helpTexts(options: EnhanceOptions | undefined): HelpTexts {
  const { labels, topics } = helpOptions(options);
  return { labels: validEntries(labels, helpFields.labels), topics: validEntries(topics, helpFields.topics) };
}
