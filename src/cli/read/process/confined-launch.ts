import { join } from 'node:path';
import type { Launch } from '../../../system/shims.js';
import type { NodeCommand } from '../preload/report.js';

const PERMISSION_FLAG = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);
export const CAN_CONFINE: boolean = PERMISSION_FLAG !== undefined && !process.versions.bun;

/** Node options that change the permissions, or with which Node itself writes files. The preload checks what remains. */
const LOOSENING =
  /^--(?:allow-(?!natives)|(?:no-)?(?:experimental-)?(?:permission|(?:default-)?config-file)|localstorage-file|trace-event|perf-|prof$)/;
/** Options that NODE_OPTIONS may not hold, but that a script may need. V8 has many others, and some write logs. */
const HARMLESS = /^(?:--(?:harmony|js-|allow-natives|expose-|stack-size|env-file|eval)|-e$)/;
/** A word of NODE_OPTIONS, where double quotes protect spaces. */
const OPTION_WORD = /(?:"(?:\\.|[^"\\])*"|[^ ])+/g;

/** Keeps those of Node's options that leave the permissions and the files alone. A value goes with its option. */
export function safeOptions(options: readonly string[]): string[] {
  let isKept = true;
  return options.filter((word) => {
    const plain = word.replaceAll('"', '').replaceAll('_', '-');
    if (plain.startsWith('-'))
      isKept = !LOOSENING.test(plain) && (process.allowedNodeEnvironmentFlags.has(plain) || HARMLESS.test(plain));
    return isKept;
  });
}

/** Runs a script so that it can write only inside `folder`. We use our own Node, because we know its flags. */
export function confinedLaunch(node: NodeCommand, words: readonly string[], folder: string): Launch {
  const permissions = [PERMISSION_FLAG as string, '--allow-fs-read=*', `--allow-fs-write=${join(folder, '*')}`];
  return {
    command: process.execPath,
    // preload/confine.ts needs --expose-internals.
    args: ['--no-warnings', '--expose-internals', ...permissions, ...safeOptions(node.options), ...node.args, ...words],
    env: {
      ...node.env,
      XDG_CACHE_HOME: join(folder, 'cache'),
      NODE_OPTIONS: safeOptions(process.env.NODE_OPTIONS?.match(OPTION_WORD) ?? []).join(' '),
    },
  };
}
