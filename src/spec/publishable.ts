// The one rule for all that is saved or published: it holds no secret, variable or folder of the run that made it.
import { homedir } from 'node:os';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { askProgram } from './json.js';
import { escapedForRegExp, Secrets } from './secrets.js';
import type { Argument, Flag, Spec } from './types.js';
import { type Variable, variablesAround } from './variables.js';

/** Every machine has these, so a text that names one does not mean the working folder. */
const SYSTEM_FOLDER =
  /^(\/private)?\/(tmp|etc|usr|var|opt|bin|dev|srv|mnt|run)(\/(local|lib|log|bin|share|tmp|run|www))*$/;

function shortenerOf(folder: string, short: string): (text: string) => string {
  // A default may be shown as JSON, which doubles the backslashes of Windows.
  const plain = folder.split('\\').map(escapedForRegExp).join('(?:\\\\+|/)');
  const url = escapedForRegExp(pathToFileURL(folder).href);
  const start = `(?:${url}|file:/{0,3}${plain}|(?:(?<![\\w.~/-])|(?<=://))${plain})`;
  const path = new RegExp(`${start}(?![\\w%-]|\\.\\w)((?:\\\\+[\\w.-]+)*)`, 'g');
  return (text) => text.replace(path, (_, rest: string) => short + rest.replace(/\\+/g, '/'));
}

/** Returns a function that writes the working folder as `.` and the home as `~`, also where they are `file:` URLs. */
function pathShortener(cwd: string, home: string): (text: string) => string {
  const shorteners = Object.entries({ [cwd]: '.', [home]: '~' })
    .filter(([folder]) => dirname(folder) !== folder && !SYSTEM_FOLDER.test(folder))
    .sort(([a], [b]) => b.length - a.length)
    .map(([folder, short]) => shortenerOf(folder, short));
  return (text) => (/[/\\]/.test(text) ? shorteners.reduce((done, shorten) => shorten(done), text) : text);
}

/** The run that has made a spec, if that was not this process. */
export interface Origin {
  readonly folder?: string;
  readonly script?: string;
  /** The variables that it has set for itself. */
  readonly loaded?: readonly Variable[];
}

/** What these fields hold is typed, inserted, run or watched, so it must stay as it is. */
const EXACT = new Set(['complete', 'choices', 'watch', 'completion', 'name', 'names', 'aliases']);
/** A default that a text states: in brackets, or as the word after `default:` or `defaults to`. */
const STATED_DEFAULT =
  / ?[[(]defaults?(?::| to| is|=)? ?([^[\]()\n]{1,2000})[\])]|\bdefaults?(?::| to| is) (\S*[^\s.,;)\]])/gi;

type Fields = Partial<Flag & Argument>;

/** The folder may have been deleted, which must not stop a manual or a table. */
function workingFolder(): string {
  try {
    return process.cwd();
  } catch {
    return '/';
  }
}

export function publishable(spec: Spec, { folder = workingFolder(), script, loaded = [] }: Origin = {}): Spec {
  const shortened = pathShortener(folder, homedir());
  // The program's name is no secret, even where it serves as the password of a test database.
  const secrets = new Secrets(
    [...variablesAround(folder, script), ...loaded].filter(({ value }) => value !== spec.name),
  );
  // PWD and HOME have these values, but `.` and `~` are right in any run.
  const isOwnFolder = (text: string): boolean => ['.', '~'].includes(shortened(text));
  const holdsSecret = (text: string): boolean => secrets.masked(text) !== text;

  function cleanText(text: string, names: readonly string[]): string {
    const stated = (note: string, enclosed?: string, word?: string): string => {
      if (!secrets.withholdsStated((enclosed ?? word ?? '').replace(/^(["'`])(.*)\1$/, '$2'), names)) return note;
      // The sentence may go on after the word.
      return word ? `${note.slice(0, -word.length)}***` : '';
    };
    return secrets.masked(shortened(text).replace(STATED_DEFAULT, stated));
  }

  function cleanFields(fields: Fields): object {
    const names = [fields.name, fields.env, ...(Array.isArray(fields.names) ? fields.names : [])].filter(
      (name) => typeof name === 'string',
    );
    const kept: Record<string, unknown> = { ...fields };
    for (const key in kept) if (!EXACT.has(key)) kept[key] = clean(kept[key], names);
    for (const key of ['default', 'preset'] as const) {
      const shown = fields[key];
      // A command's `default` is no value, and a described one is the author's text.
      if (typeof shown !== 'string' || isOwnFolder(shown)) continue;
      if (!secrets.withholds(shown, fields.defaultIsText ? [] : names)) continue;
      delete kept[key];
      // The user need not give a flag that has a default.
      if (key === 'default' && fields.names) delete kept.required;
    }
    if (Array.isArray(fields.choices)) kept.choices = fields.choices.filter((choice) => !holdsSecret(choice));
    if (typeof fields.complete === 'object' && holdsSecret(JSON.stringify(fields.complete)))
      kept.complete = spec.completion?.flag ? askProgram : undefined;
    return kept;
  }

  function clean(value: unknown, names: readonly string[]): unknown {
    if (typeof value === 'string') return cleanText(value, names);
    if (Array.isArray(value)) return value.map((item) => clean(item, names));
    return typeof value === 'object' && value !== null ? cleanFields(value) : value;
  }

  return clean(spec, []) as Spec;
}
