import {
  commandsMeant,
  renderUnknownCommand,
  renderUsageError,
  type UsageError,
} from '../../help/terminal/usage-error.js';
import { type Host, helpOptions, type TreeNode } from '../../host/host.js';
import type { PageRequest } from '../../host/parts.js';
import { locate } from '../../spec/tree.js';
import { layoutOf, readForPage, render } from './page.js';

export { renderUnknownCommand };

export function renderError(
  host: Host,
  readRoot: () => TreeNode,
  request: PageRequest,
  error: UsageError,
): string | undefined {
  if (helpOptions(host.options).printErrors === false) return undefined;
  const spec = readForPage(host, readRoot, request, error.isOperand);
  if (!spec) return undefined;
  return render(host, request, (styled) =>
    renderUsageError(error, locate(spec, request.path), layoutOf(styled, spec.name, request)),
  );
}

export function renderStray(
  host: Host,
  readRoot: () => TreeNode,
  request: PageRequest,
  word: string,
): string | undefined {
  const spec = readForPage(host, readRoot, request, true);
  if (!spec) return undefined;
  const page = locate(spec, request.path);
  const { commands = [], args, moreArgs, needsCommand } = page.command;
  const isName = commands.some(({ name, aliases }) => name === word || aliases?.includes(word));
  if (isName || args?.some(({ name }) => !/^(sub)?command$/.test(name))) return undefined;
  if (commands.every((child) => child.standalone) || commands.some((child) => child.default)) return undefined;
  // Where any operand is accepted, only its likeness to a command shows that the word is a mistake.
  if (moreArgs && !needsCommand && commandsMeant(word, page).length === 0) return undefined;
  return render(host, request, (styled) => renderUnknownCommand(word, page, layoutOf(styled, spec.name, request)));
}
