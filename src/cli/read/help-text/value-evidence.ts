// Some pages show no placeholders, so that every flag looks like a switch. This finds other signs of a value.
import type { Takes } from '../../../spec/types.js';

const DEFAULT =
  /[[(]default: ([^ ()[\]]+)[\])]|\(default ([\d"'./][^ ()]*)\)|\bDefault(?:s to|:) ([^ ()[\]]+?)\.?$| \[(\d[\d.]*)\]$/i;
/** Defaults that a switch or a counter may have, and the name of another flag. */
const SWITCH_STATE =
  /^(?:true|false|on|off|yes|no|(?:en|dis)abled?|auto\w*|detect\w*|inherit\w*|none|null|undefined|unset|always|never|[01]|--?[a-z].*)$/i;

/** Whether a description names a default that a switch cannot have. */
export function hasValueDefault(description: string): boolean {
  const shown = DEFAULT.exec(description.slice(-400))?.slice(1).join('');
  return shown !== undefined && !SWITCH_STATE.test(shown.replace(/["'`]/g, ''));
}

const USE = /(?<=^|[ `'"])(--[a-z][\w-]*)(?:=([\w"'./<]\S*)|( \d+(?= |$))|(?= -|$))/gi;

/**
 * The flags that the lines use with a value, as in `--shelf=low`. A number after a space counts only with
 * `trustsNumbers`. The value is optional if an example also uses the flag without one.
 */
export function valuesInUse(lines: readonly string[], trustsNumbers: boolean): Map<string, Takes> {
  const [withValue, without] = [new Set<string>(), new Set<string>()];
  for (const line of lines) {
    for (const [, name = '', attached, number] of line.matchAll(USE)) {
      if (attached ? !/^["']?(?:true|false)\b/.test(attached) : number && trustsNumbers) withValue.add(name);
      else if (!attached && !number && line.startsWith('$ ')) without.add(name);
    }
  }
  return new Map([...withValue].map((name) => [name, without.has(name) ? 'optional' : 1]));
}
