import type { CAC } from 'cac';
import type { Host } from '../../host/host.js';
import type { PageRequest } from '../../host/parts.js';
import type { Stream } from '../../terminal/detect.js';
import type { CacCommand } from './internals.js';
import { readTree, wordsOf } from './read.js';

// Help and TAB load the adapter's reader through this one file, because each further file costs time.
export { readTree } from './read.js';

function requestFor(cli: CAC, command: CacCommand, stream: Stream): PageRequest {
  const isRoot = command === cli.globalCommand || (command.isDefaultCommand && !cli.matchedCommandName);
  const name = isRoot ? undefined : wordsOf(cli).get(command)?.[0];
  return { path: name ? [name] : [], args: cli.rawArgs, stream, showsVersion: !cli.globalCommand.helpCallback };
}

export function helpPage(cli: CAC, command: CacCommand, host: Host): string | undefined {
  const request = requestFor(cli, command, process.stdout);
  return host.parts?.pages?.().renderPage(host, () => readTree(cli, { command, isRoot: !request.path[0] }), request);
}

/** What to say after the page, if the line names a command that does not exist. */
export function strayNote(cli: CAC, host: Host): string | undefined {
  const [word] = cli.options.help && !cli.matchedCommandName ? cli.args : [];
  if (!word) return undefined;
  const request = requestFor(cli, cli.globalCommand, process.stderr);
  return host.parts?.pages?.().renderStray(host, () => readTree(cli), request, String(word));
}

export function usageError(cli: CAC, host: Host, message: string): string | undefined {
  const isOperand = message.startsWith('Unused args') && !cli.matchedCommandName;
  const word = isOperand ? String(cli.args[0]) : /^Unknown option `(.*)`$/.exec(message)?.[1];
  const request = requestFor(cli, cli.matchedCommand ?? cli.globalCommand, process.stderr);
  const error = { message, word, isOperand, helpNames: [], showsHelp: false };
  return host.parts?.pages?.().renderError(host, () => readTree(cli), request, error);
}
