import { readFileSync, statSync } from 'node:fs';
import { getNodeValue, type Node, type ParseError, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { SPEC_VERSION, specFromJson } from '../../spec/json.js';
import { check, isRecord, problemsError } from '../../spec/shape.js';
import type { Spec } from '../../spec/types.js';
import { causeOf } from '../../system/errors.js';
import { encodingOf } from '../../system/files.js';
import { specFile } from './spec-shape.js';

const MAX_SPEC_BYTES: number = 64 * 1024 * 1024;
const MAX_NESTING = 200;
const MAX_LISTED_PROBLEMS = 1000;
/** Parser options for hand-written JSON. jsonc-parser already accepts comments by default. */
const HAND_WRITTEN = { allowTrailingComma: true };

function lineAt(json: string, offset: number): string {
  const lines = json.slice(0, offset).split(/\r\n?|\n/);
  return `line ${lines.length}, column ${(lines.at(-1) as string).length + 1}`;
}

function decode(bytes: Uint8Array, source: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new Error(`${source} is UTF-32 text. Save it as UTF-8.`);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const where = lineAt(lossy, lossy.indexOf('\ufffd'));
    throw new Error(`${source}, ${where}: not valid ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
}

/** Needed because `JSON.parse` reports no line number, silently accepts duplicate keys, and has no depth limit. */
function checkSyntax(json: string, source: string): void {
  const fail = (offset: number, reason: string): never => {
    throw new Error(`${source}, ${lineAt(json, offset)}: ${reason}`);
  };
  const open: Set<string>[] = [];
  const begin = (offset: number): void => {
    if (open.push(new Set()) > MAX_NESTING) fail(offset, `nested more than ${MAX_NESTING} levels deep`);
  };
  const end = (): void => void open.pop();
  const words = (code: ParseError['error']): string => printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
  visit(
    json,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, offset) {
        if (open.at(-1)?.has(key)) fail(offset, `"${key}" appears twice in one object`);
        open.at(-1)?.add(key);
      },
      onError: (code, offset) => fail(offset, `not valid JSON: ${words(code).toLowerCase()}`),
    },
    HAND_WRITTEN,
  );
}

/** Mistakes between fields, which a schema cannot express. Values of the wrong kind are reported elsewhere. */
function checkRelations(command: unknown, path: string, problems: string[]): void {
  const records = (list: unknown): [number, Record<string, unknown>][] =>
    Array.isArray(list) ? [...list.entries()].filter(([, item]) => isRecord(item)) : [];
  const unique = (list: unknown, field: string, namesOf: (item: Record<string, unknown>) => unknown[]): void => {
    const seen = new Set<unknown>();
    for (const [index, item] of records(list)) {
      for (const name of namesOf(item).filter((value) => typeof value === 'string')) {
        if (seen.has(name)) problems.push(`${path}.${field}[${index}]: ${name} is declared twice`);
        seen.add(name);
      }
    }
  };
  if (!isRecord(command)) return;
  unique(command.flags, 'flags', ({ names }) => [names].flat());
  unique(command.commands, 'commands', ({ name, aliases }) => [name, aliases].flat());
  unique(command.commands, 'commands', (child) => [child.default === true && 'a default command']);
  for (const [index, { variadic }] of records(command.args).slice(0, -1)) {
    if (variadic === true) problems.push(`${path}.args[${index}].variadic: only the last argument can be variadic`);
  }
  for (const [index, child] of records(command.commands)) checkRelations(child, `${path}.commands[${index}]`, problems);
}

/** Reads JSON that a person may have written, with comments and trailing commas. `source` names it in errors. */
export function parseJsonFile(bytes: Uint8Array, source: string): unknown {
  const json = decode(bytes, source).replace(/^\ufeff+/, '');
  checkSyntax(json, source);
  try {
    return JSON.parse(json);
  } catch {
    // jsonc-parser is several times slower, so it is used only for a file with comments or trailing commas.
    return JSON.parse(JSON.stringify(getNodeValue(parseTree(json, [], HAND_WRITTEN) as Node)));
  }
}

/** One error that lists a file's problems, cut off after `MAX_LISTED_PROBLEMS` lines. */
export function fileError(source: string, problems: readonly string[]): Error {
  const error = problemsError(source, problems);
  const lines = error.message.split('\n', MAX_LISTED_PROBLEMS + 1).join('\n');
  return problems.length > MAX_LISTED_PROBLEMS ? new Error(`${lines}\n  …`) : error;
}

export function parseSpecFile(bytes: Uint8Array, source: string): Spec {
  const data = parseJsonFile(bytes, source);
  if (isRecord(data) && typeof data.specVersion === 'number' && data.specVersion > SPEC_VERSION) {
    throw new Error(`${source} has specVersion ${data.specVersion}; this Tabwright reads ${SPEC_VERSION}. Upgrade it.`);
  }
  const problems: string[] = [];
  check(specFile, data, '$', problems);
  checkRelations(data, '$', problems);
  if (problems.length > 0) throw fileError(source, problems);
  return specFromJson(JSON.stringify(data));
}

/** The content of a spec or extras file. */
export function bytesOf(file: string): Buffer {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}.`);
  if (!stats.isFile()) throw new Error(`${file} is not a regular file.`);
  if (stats.size > MAX_SPEC_BYTES)
    throw new Error(`${file} is larger than ${MAX_SPEC_BYTES / 1024 / 1024} MiB, the limit for such a file.`);
  try {
    return readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}
