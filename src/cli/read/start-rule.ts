// Reading a program must not change the user's files. This file decides how each start runs, and `run` obeys it.
import type { Focus } from './focus.js';
import type { NodeCommand } from './preload/report.js';
import { CAN_CONFINE } from './process/confined-launch.js';

/** A program that is being read, and what is known about it. */
export interface ReadTarget {
  readonly file: string;
  /** The user's folder. Without one, every start has an empty folder of its own. */
  readonly userFolder?: string;
  /** The user named the program, or it has shown help in an empty folder. */
  readonly mayRunInUserFolder?: boolean;
  /** How Node runs the program, once a start has shown that it is a Node script. */
  readonly node?: NodeCommand;
  /** The Node script only passes its arguments on to a program in another language. */
  readonly wrapsOtherProgram?: boolean;
  /** It reads something in the user's home, so an empty one need not be tried first. */
  readonly needsHome?: boolean;
  /** The time limit for one start. */
  readonly seconds: number;
}

/**
 * Why a program is started.
 * - `main help`: for the program's own page. This includes a longer page that it names, such as `--help --all`.
 * - `offered help`: for the page of a command, where the parent's page says that asking is safe.
 * - `known help`: for a page that `src/cli/known` vouches for, and that the program could not show confined.
 * - `guess`: for anything else that might tell us more. The program has made no promise about it.
 */
export type Purpose = 'main help' | 'offered help' | 'known help' | 'guess';

export interface StartRequest {
  readonly words: readonly string[];
  readonly purpose: Purpose;
  /** Lets the framework parse and print its help, where we would otherwise take its tree and stop it. */
  readonly wantsText?: boolean;
  readonly focus?: Focus;
}

export type SkipCause = 'cannot confine' | 'not offered';

/** How a start runs. Where `folder` is undefined, it runs in a new, empty folder. */
export type StartPlan =
  | { readonly how: 'free'; readonly folder: string }
  | { readonly how: 'confined'; readonly folder: string | undefined; readonly node: NodeCommand }
  /** With `stopsNode`, a Node script that receives our arguments is stopped, and gets a `decideStart` of its own. */
  | { readonly how: 'in an empty folder'; readonly folder?: undefined; readonly stopsNode: boolean }
  | { readonly how: 'not at all'; readonly cause: SkipCause };

export function decideStart(target: ReadTarget, { words, purpose }: StartRequest): StartPlan {
  const { userFolder, mayRunInUserFolder, node, wrapsOtherProgram } = target;
  const isBareHelp = purpose === 'main help' && words.length === 1 && words[0] === '--help';
  if (isBareHelp && mayRunInUserFolder && userFolder !== undefined) return { how: 'free', folder: userFolder };

  if (purpose === 'known help') return { how: 'in an empty folder', stopsNode: false };
  // A confined launcher could not start the program that has the page.
  if (wrapsOtherProgram && purpose !== 'guess') return { how: 'in an empty folder', stopsNode: false };
  if (node && CAN_CONFINE) return { how: 'confined', folder: userFolder, node };

  if (purpose === 'main help') return { how: 'in an empty folder', stopsNode: false };
  if (node) return { how: 'not at all', cause: 'cannot confine' };
  if (purpose === 'offered help') return { how: 'in an empty folder', stopsNode: true };
  return { how: 'not at all', cause: 'not offered' };
}

const RUNTIME = process.versions.bun ? 'Bun' : `Node ${process.versions.node.split('.')[0]}`;

export const SKIP_REASONS: Readonly<Record<SkipCause, string>> = {
  'cannot confine': `${RUNTIME} cannot keep a program from changing files. Run tabwright with Node 20 or later.`,
  'not offered': 'It is not a Node script, and no help page says that asking it for --help is safe.',
};
