import { findCommand } from '../../spec/tree.js';
import type { Command } from '../../spec/types.js';
import type { Path } from './frameworks/interceptor.js';

/** The one command that a reading is for. Pages that do not lead to it are not asked for. */
export interface Focus {
  /** As it was typed, so perhaps with aliases. */
  readonly path: Path;
  /** The commands below it are wanted too. */
  readonly isDeep: boolean;
  /** The rest holds only if the command's page gives it this alias. */
  readonly onlyAs?: string;
}

/** What to ask below `child`, a command of `parent`. `skip`: not even its own page. Undefined: everything. */
export function focusBelow(focus: Focus | undefined, parent: Command, child: Command): Focus | 'skip' | undefined {
  if (!focus) return undefined;
  const [word, ...rest] = focus.path;
  if (word === undefined) return focus.isDeep ? undefined : 'skip';
  const named = findCommand(parent, word);
  if (named) return named.name === child.name ? { ...focus, path: rest } : 'skip';
  // `apps:create` is listed on the page of `apps`.
  const topic = parent.commands?.find(({ name }) => word.startsWith(`${name}:`));
  if (topic) return topic.name === child.name ? focus : 'skip';
  // The word may be an alias that only its command's page names.
  return { ...focus, path: rest, onlyAs: word };
}

/** The focus on a command's own page: nothing below it, if it was asked in search of an alias that it lacks. */
export function focusOn(page: Command, focus: Focus | undefined): Focus | undefined {
  return focus?.onlyAs === undefined || page.aliases?.includes(focus.onlyAs)
    ? focus && { path: focus.path, isDeep: focus.isDeep }
    : { path: [], isDeep: false };
}
