import { type Dirent, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { findExecutables, pathFolders } from '../../system/executables.js';
import { type Answer, narrow } from './engine.js';
import { type Item, valueItems } from './menu.js';
import type { Files } from './slot.js';

function isFolder(entry: Dirent, parent: string): boolean {
  try {
    return entry.isSymbolicLink() ? statSync(join(parent, entry.name)).isDirectory() : entry.isDirectory();
  } catch {
    return false;
  }
}

function readFolder(path: string): Dirent[] {
  try {
    return readdirSync(path, { withFileTypes: true });
  } catch {
    return [];
  }
}

export function listFiles(typed: string, { only, extensions }: Files, cwd: string, comma = false): Item[] {
  const folder = typed.slice(0, Math.max(typed.lastIndexOf('/'), typed.lastIndexOf(sep)) + 1);
  const start = typed.slice(folder.length);
  const path = resolve(
    cwd,
    folder.replace(/^(~|\$HOME)(?=[/\\])/, () => homedir()),
  );
  const wanted = (name: string): boolean => !only && (extensions?.some((end) => name.endsWith(`.${end}`)) ?? true);
  return valueItems(
    readFolder(path)
      .filter(({ name }) => name.startsWith(start) && (start !== '' || !name.startsWith('.')))
      .flatMap((entry) => {
        if (isFolder(entry, path)) return [{ value: `${folder}${entry.name}/`, noSpace: true }];
        return wanted(entry.name) ? [{ value: folder + entry.name, noSpace: comma }] : [];
      }),
  );
}

function listPrograms(typed: string): Item[] {
  const names = pathFolders(process.env)
    .flatMap(readFolder)
    .flatMap(({ name }) => (name.startsWith(typed) ? name : []));
  const programs = names.filter((name) => findExecutables(name, process).length > 0);
  return valueItems(process.platform === 'win32' ? programs.map((name) => name.replace(/\.\w+$/, '')) : programs);
}

/** The matching candidates and files as whole words, for callers that have no walker. */
export function wholeWords(answer: Answer, cwd: string): Item[] {
  const programs = answer.commandLine?.length === 0 ? listPrograms(answer.typed) : [];
  const { items, files, lead } = narrow({ ...answer, items: [...answer.items, ...programs] });
  const words = new Set(items.map(({ value }) => value));
  const paths = files ? listFiles(answer.typed, files, cwd, answer.comma) : [];
  const found = [...items, ...paths.filter(({ value }) => !words.has(value))];
  return found.map((item) => ({ ...item, value: lead + item.value }));
}
