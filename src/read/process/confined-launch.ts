import { join } from 'node:path';
import type { Launch } from '../../system/shims.js';
import type { NodeCommand } from '../preload/report.js';

const PERMISSION_FLAG = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);
export const CAN_CONFINE: boolean = PERMISSION_FLAG !== undefined && !process.versions.bun;

/** Node options that change the permissions, or with which Node itself writes files. The preload checks what remains. */
const LOOSENING =
  /^--(?:allow-(?!natives)|(?:no-)?(?:experimental-)?(?:permission|(?:default-)?config-file)|localstorage-file|trace-event|(?:perf-)?prof$)/;
/** Those of them whose value may be the next word. */
const BEFORE_VALUE = /^--(?:allow-fs-(?:read|write)|localstorage-file|trace-event-[a-z-]+)$/;
/** A word of NODE_OPTIONS, where double quotes protect spaces. */
const OPTION_WORD = /(?:"(?:\\.|[^"\\])*"|[^ ])+/g;

function withoutLoosening(words: readonly string[]): string[] {
  const plain = words.map((word) => word.replaceAll('"', '').replaceAll('_', '-'));
  return words.filter((_, index) => !LOOSENING.test(plain[index] ?? '') && !BEFORE_VALUE.test(plain[index - 1] ?? ''));
}

/** Runs a script so that it can write only inside `folder`. We use our own Node, because we know its flags. */
export function confinedLaunch(node: NodeCommand, words: readonly string[], folder: string): Launch {
  const permissions = [PERMISSION_FLAG as string, '--allow-fs-read=*', `--allow-fs-write=${join(folder, '*')}`];
  return {
    command: process.execPath,
    // preload/proof.ts and preload/thaw-path.ts need --expose-internals.
    args: ['--no-warnings', '--expose-internals', ...permissions, ...withoutLoosening(node.args), ...words],
    env: {
      ...node.env,
      XDG_CACHE_HOME: join(folder, 'cache'),
      NODE_OPTIONS: withoutLoosening(process.env.NODE_OPTIONS?.match(OPTION_WORD) ?? []).join(' '),
    },
  };
}
