import type * as cache from '../cache/index.js';
import type { Layout, RenderDetails } from '../help/terminal/render.js';
import type { UsageError } from '../help/terminal/usage-error.js';
import type { Report } from '../install/report.js';
import type { HostOptions } from '../install/types.js';
import type { Shape } from '../spec/shape.js';
import type { Spec } from '../spec/types.js';
import type { Stream } from '../terminal/detect.js';
import type { Host, TreeNode } from './host.js';
import type { answerOwnLine, Handled, HostLine } from './own-line.js';

// All that the core knows of the parts. It imports none of their code, so a host's bundle has only those that it uses.

/** The help page that a framework asks for, and the stream that it is for. */
export interface PageRequest {
  readonly path: readonly string[];
  /** The command line, which may hold `-h` or `--no-color`. */
  readonly args: readonly string[];
  readonly stream: Stream;
  /** The colour and width settings that the host has given its framework. */
  readonly color?: boolean;
  readonly width?: number;
  /** The text is returned to the host, not printed, so it has no colours or links, whatever the stream supports. */
  readonly isReturned?: boolean;
  /** The framework's own page would show the version, also for a subcommand. */
  readonly showsVersion?: boolean;
}

/** A page or an error is undefined if the tree cannot be read. The framework's own is then better than none. */
export interface Pages {
  renderPage(host: Host, readRoot: () => TreeNode, request: PageRequest): string | undefined;
  renderError(host: Host, readRoot: () => TreeNode, request: PageRequest, error: UsageError): string | undefined;
  /** What to say beside a page that was asked for with one more word, if that should have named a subcommand. */
  renderStray(host: Host, readRoot: () => TreeNode, request: PageRequest, word: string): string | undefined;
  /** The styles and widths for this request. `name` is the program's. */
  layoutOf(host: Host, name: string, request: PageRequest): Layout;
  /** Which escape sequences the text for this request may hold. */
  escapesFor(request: PageRequest): { readonly color: boolean; readonly links: boolean };
}

/** Each of these functions comes from one part, and loads its code. */
export interface PartCode {
  readonly pages?: () => Pages;
  readonly themeShape?: () => Shape;
  readonly forms?: () => { answerForm(host: Host, line: HostLine): ReturnType<typeof answerOwnLine> };
  readonly pager?: () => { printPaged(print: () => void): void };
  readonly details?: () => { readonly renderDetails: RenderDetails; whyUnrendered(): string | undefined };
  readonly requests?: () => {
    answerRequest(host: Host, args: readonly string[], line: HostLine, isTyped: boolean): Handled;
  };
  readonly cache?: () => Pick<typeof cache, 'saveTable' | 'valueCache'>;
  readonly command?: () => { answerCommand(host: Host, line: HostLine): ReturnType<typeof answerOwnLine> };
  readonly projects?: () => {
    runForProject(verb: string, spec: Spec, options: HostOptions, isMain: boolean): Report | undefined;
  };
}
