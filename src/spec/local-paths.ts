import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapedForRegExp } from './secrets.js';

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
export function pathShortener(cwd: string, home: string): (text: string) => string {
  const shorteners = Object.entries({ [cwd]: '.', [home]: '~' })
    .filter(([folder]) => dirname(folder) !== folder && !SYSTEM_FOLDER.test(folder))
    .sort(([a], [b]) => b.length - a.length)
    .map(([folder, short]) => shortenerOf(folder, short));
  return (text) => (/[/\\]/.test(text) ? shorteners.reduce((done, shorten) => shorten(done), text) : text);
}
