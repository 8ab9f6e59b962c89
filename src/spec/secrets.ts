import type { Variable } from './variables.js';

// Tells what a run took from its variables, or what is a secret wherever it came from, from the author's own text.

/** A shorter value, such as `true` or `3000`, equals some default by chance. */
const SHORTEST = 6;
const SECRET_VARIABLE =
  /^(?!.*(_(file|dir|path|name)|(project|cache|public)_?key)$).*(token|secret|passw|passphrase|credential|((^|[^a-z])(pass|pw|pat|auth|dsn|cookie)|key|_pwd)$)/i;
/** `--key` alone may be a field to sort by, and `--token-file` is a path. */
const SECRET_FLAG =
  /(token|secret|passw(or)?d|passphrase|(^|[-_.])pass|(api|access|secret|private|license|auth)[-_.]?key)$/i;
/** In place of a secret's value, an author says where it comes from. */
const DESCRIBES_SOURCE = /^[$<[(]|^[A-Z]+(_[A-Z]+)+$|^(process\.)?env\b|^[a-z]+ /;
/** A word or a number, such as `production` or `100000`. Many are both a variable's value and an ordinary default. */
const PLAIN = /^([A-Za-z][a-z]{0,11}|\d{1,7}|[\d.]{7,9}\.[01])$/;
const SWITCH = /^(\d{1,3}|true|false|none|yes|no|on|off)$/;
const COMMON = /^(production|development|localhost|default|master|127\.0\.0\.1|0\.0\.0\.0)$/;
/** A CI service, a terminal or npm sets these, to words such as `release` that no user has chosen for this program. */
const AMBIENT = /^(GITHUB_|RUNNER_|CI_|TERM|XDG_|npm_)/;
const URL_SECRETS =
  /:\/\/(?:[^\s/:@]*:(?!\d*\/)(\S{1,200})|([\w-]{16,}))@|[?&;][\w-]{0,40}(?:token|secret|password|pwd|api_?key|sig|signature)=([^\s&;"']+)/gi;

const snakeCase = (name: string): string =>
  name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/[\W_]+/g, '_')
    .replace(/^_/, '')
    .toLowerCase();

const secretsInUrls = (text: string): string[] =>
  [...text.matchAll(URL_SECRETS)].map((found) => found.slice(1).join(''));

/** A long run of letters and digits that is no part of a path is a key, whatever its variable is called. */
function looksRandom(value: string): boolean {
  const runs = /^([/~.]|\w:\\)/.test(value) ? [] : (value.match(/[a-z\d]{16,}/gi) ?? []);
  return runs.some((run) => /\d/.test(run) && /\D/.test(run));
}

export const escapedForRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** Finds any of `values`, also as JSON or a URL would hold it. A plain word must stand alone. */
function finderOf(values: readonly string[]): RegExp {
  const spellings = values.flatMap((value) => [
    value,
    JSON.stringify(value).slice(1, -1),
    encodeURIComponent(Buffer.from(value).toString()),
  ]);
  const patterns = [...new Set(spellings)]
    // A pattern has a limit on the length of a literal, and a variable may hold a whole file.
    .flatMap((text) => text.match(/.{6,1000}/gs) ?? [])
    .sort((a, b) => b.length - a.length)
    .map((text) => (PLAIN.test(text) ? `\\b${escapedForRegExp(text)}\\b` : escapedForRegExp(text)));
  return new RegExp(patterns.join('|') || '(?!)', 'g');
}

/** Whether a default is that of a flag for a secret, wherever the program has read it. */
function isOfSecretFlag(shown: string, names: readonly string[]): boolean {
  if (shown.length < SHORTEST || !names.some((name) => SECRET_FLAG.test(name))) return false;
  return !DESCRIBES_SOURCE.test(shown) && !/^\d{1,7}$/.test(shown);
}

/** Whether a default that equals a variable's value was read from it, and does not equal it by chance. */
function isSourceOf(shown: string, { name }: Variable, names: readonly string[]): boolean {
  const isNamesake = names.map(snakeCase).some((own) => own.length > 1 && `_${snakeCase(name)}`.endsWith(`_${own}`));
  if (isNamesake || (SECRET_VARIABLE.test(name) && !SWITCH.test(shown))) return true;
  return shown.length >= SHORTEST && !COMMON.test(shown) && !(AMBIENT.test(name) && PLAIN.test(shown));
}

export class Secrets {
  /** The variables by their values, as a default would show them. */
  readonly #byValue = new Map<string, Variable[]>();
  readonly #inText: RegExp;
  readonly #inDefault: RegExp;

  constructor(variables: readonly Variable[]) {
    for (const variable of variables) {
      // A list may have been split at its commas.
      const asList = variable.value.replace(/ ?, ?/g, ', ');
      for (const shown of new Set([variable.value, asList]))
        if (shown) this.#byValue.set(shown, [...(this.#byValue.get(shown) ?? []), variable]);
    }
    const secrets = variables
      .flatMap(({ name, value }) => [
        ...(SECRET_VARIABLE.test(name) || looksRandom(value) ? [value] : []),
        ...secretsInUrls(value),
      ])
      .filter(({ length }) => length >= SHORTEST);
    const settings = variables.flatMap(({ value, isLoaded }) =>
      isLoaded && value.length >= SHORTEST && !PLAIN.test(value) ? value : [],
    );
    // With POSTGRES_PASSWORD=postgres, hiding that word in every sentence would give the password away.
    this.#inText = finderOf(secrets.filter((secret) => !PLAIN.test(secret)));
    this.#inDefault = finderOf([...secrets, ...settings]);
  }

  /** `text`, with `***` for each secret. */
  masked(text: string): string {
    return text.replace(this.#inText, '***');
  }

  /** As `withholds`, for what a text states. There a plain word, as in "defaults to prompting", is prose. */
  withholdsStated(stated: string, names: readonly string[]): boolean {
    return this.withholds(stated, PLAIN.test(stated) ? names.filter((name) => !SECRET_FLAG.test(name)) : names);
  }

  /** Whether a default must be left out. `names` are those of its flag or argument, and of its own variable. */
  withholds(shown: string, names: readonly string[]): boolean {
    return (
      isOfSecretFlag(shown, names) ||
      (this.#byValue.get(shown)?.some((variable) => isSourceOf(shown, variable, names)) ?? false) ||
      shown.search(this.#inDefault) >= 0 ||
      (/[:=]/.test(shown) && secretsInUrls(shown).some((secret) => !/^([<[{*]|\$[{A-Z])/.test(secret)))
    );
  }
}
