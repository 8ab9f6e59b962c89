import { basename, dirname } from 'node:path';
import type { Shell } from '../spec/types.js';
import { type Answer, narrow } from './engine/engine.js';
import { frame, itemLine, optionLine } from './reply-format.js';
import { REQUEST_HEADER, scriptRequestAt } from './request-flag.js';
import { DIALECTS, toShell } from './shells.js';

// Installed loaders send these requests, so version 1 is a stored format. docs/formats.md describes it.

/**
 * The extended replies: `2` adds the value's name and hint; `values` also has all of a slot's values, for caching.
 * A script asks through `TABWRIGHT_REPLY`, which an older program ignores; a new request header would make it fail.
 */
export type ReplyKind = '2' | 'values';

export type Request =
  | {
      readonly verb: 'complete';
      readonly shell?: Shell;
      readonly program: string;
      readonly words: readonly string[];
      readonly reply?: ReplyKind;
    }
  | {
      readonly verb: 'table';
      readonly shell: Shell;
      readonly program: string;
      readonly cache: string;
      readonly name: string;
      /** The allowed project for which the table is kept. */
      readonly project?: string;
    };

const ENCODED_WORD = /^(:|x([0-9a-f]{2})*$)/i;

/** Stops at the first unencoded word: a wrapper function appended it, so it comes after the cursor and is ignored. */
function decodeWords(args: readonly string[]): string[] {
  const end = args.findIndex((word) => !ENCODED_WORD.test(word));
  if (end === 0) throw new Error(`${JSON.stringify(args[0])} is not a word of a completion request.`);
  const decode = (word: string): string =>
    word.startsWith(':') ? word.slice(1) : Buffer.from(word.slice(1), 'hex').toString();
  return args.slice(0, end < 0 ? undefined : end).map(decode);
}

/** A loader of format 1 in Git Bash sends `/c/Users/…`, which Node cannot open. */
function nativePath(path: string): string {
  return process.platform === 'win32' ? path.replace(/^(?:\/cygdrive)?\/([a-z])\//i, '$1:/') : path;
}

function replyKind(): ReplyKind | undefined {
  const wanted = process.env.TABWRIGHT_REPLY;
  return wanted === '2' || wanted === 'values' ? wanted : undefined;
}

/** Parses the words after the request flag. Returns undefined if a person wrote them, not a script. */
export function parseScriptRequest(args: readonly string[]): Request | undefined {
  const [, version, verb, shell] = REQUEST_HEADER.exec(args[0] ?? '') ?? [];
  if (shell === undefined) return undefined;
  if (version !== '1' || (verb !== 'complete' && verb !== 'table')) {
    throw new Error(`The completion request "${args[0]}" comes from a newer script. Install the completion again.`);
  }
  const [program = '', ...words] = decodeWords(args.slice(1));
  if (verb === 'complete') return { verb, shell: toShell(shell), program, words, reply: replyKind() };
  const [cache, project] = words.map(nativePath);
  if (!cache) throw new Error('A table request must name a program and a cache folder.');
  // The table must define the function that the loader calls, whatever the program calls itself today.
  const name = basename(dirname(cache));
  return { verb, shell: toShell(shell), program: nativePath(program), cache, name, project: project || undefined };
}

/** Parses a request from a script or a person. `endsOpen` means that the last word may or may not be finished. */
export function parseRequest(args: readonly string[], flag: string): Request & { readonly endsOpen?: boolean } {
  const at = scriptRequestAt(args, flag);
  const request = at < 0 ? undefined : parseScriptRequest(args.slice(at + 1));
  if (request?.verb === 'complete') return { ...request, words: [...args.slice(0, at), ...request.words] };
  if (request) return request;
  if (args[0] === flag && args.length > 1) return { verb: 'complete', program: '', words: args.slice(1) };
  return { verb: 'complete', program: '', words: args.slice(0, -1), endsOpen: true };
}

/** Loaded when needed, because a walker lists files itself. */
const wholeWords: typeof import('./engine/files.js').wholeWords = (...args) =>
  require('#lazy/complete/engine/files').wholeWords(...args);

/** Formats the reply for a shell's script or, with no shell, as one candidate per line. */
export function formatReply(answer: Answer, shell: Shell | undefined, cwd: string, kind?: ReplyKind): string {
  if (!shell) {
    return wholeWords(answer, cwd)
      .map(({ value }) => `${value}\n`)
      .join('');
  }
  const { reply, hasGroups, encode = (line: string): string => line } = DIALECTS[shell];
  const shaped =
    reply === 'words'
      ? { keepOrder: answer.keepOrder, lead: '', items: wholeWords(answer, cwd) }
      : reply === 'prefix'
        ? narrow(answer)
        : answer;
  // A script that asks for reply 1 knows no other command's line, and offers files there.
  const commandLine = kind && answer.commandLine?.map((word) => word.replace(/\p{Cc}/gu, ' '));
  // That line follows the value's name and hint, which a flag of a command's own executable does not have.
  const about = kind && (answer.about ?? (commandLine && { name: 'value', hint: '<value>' }));
  const options = optionLine({ ...shaped, about, isCommand: commandLine !== undefined });
  const header = commandLine?.length ? `${options}\t${commandLine.join('\x1f')}` : options;
  // A walker drops the descriptions itself, because it may cache this reply.
  const isBare = reply === 'words' && process.env.TABWRIGHT_DESCRIPTIONS === '0';
  const lines = shaped.items.map((item) => itemLine(isBare ? { ...item, description: '' } : item, hasGroups));
  // The colon keeps the line from being empty; shells drop empty lines when they split.
  return frame([header, `:${shaped.lead}`, ...lines].map(encode));
}
