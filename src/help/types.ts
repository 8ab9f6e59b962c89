import type { Argument, Command, Example, Flag, SectionId } from '../spec/types.js';

/** One piece of a help page. */
export type Block =
  | { readonly type: 'title'; readonly name: string; readonly version?: string }
  | { readonly type: 'usage'; readonly lines: readonly string[] }
  /** Code spans, `[text](url)` and bare URLs are recognised, and nothing else. `quiet` text is styled as a note. */
  | { readonly type: 'text'; readonly text: string; readonly quiet?: boolean }
  | { readonly type: 'markdown'; readonly text: string }
  | { readonly type: 'arguments'; readonly arguments: readonly Argument[] }
  /** With `seeAlso`, the flags are only named, and that sentence follows them. */
  | { readonly type: 'flags'; readonly flags: readonly Flag[]; readonly inherited?: boolean; readonly seeAlso?: string }
  | { readonly type: 'commands'; readonly commands: readonly Command[] }
  | { readonly type: 'examples'; readonly examples: readonly Example[] }
  | ({ readonly type: 'section' } & Section);

/** A heading and what stands under it. Without a title, the blocks start at the margin. */
export interface Section {
  readonly title?: string;
  /** Present on a built-in section. */
  readonly id?: SectionId;
  readonly blocks: readonly Block[];
}
