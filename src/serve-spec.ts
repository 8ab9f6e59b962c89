import type { TreeNode } from './host/host.js';
import { printAndExit } from './host/outcome.js';
import { answerOwnLine } from './host/own-line.js';
import { completion } from './parts/completion.js';
import { help } from './parts/help.js';
import { launchers } from './parts/launchers.js';
import { findCommand } from './spec/tree.js';
import type { Spec } from './spec/types.js';

function toNode({ commands = [], ...command }: Spec): TreeNode {
  return { command, extras: [], children: commands.map(toNode) };
}

/** The adapter for a program that has only a spec. */
export function serve(spec: Spec, args: readonly string[]): void {
  const owns = (word: string): boolean => findCommand(spec, word) !== undefined;
  const options = { completion: spec.completion, help: false };
  answerOwnLine(
    {
      options,
      given: options,
      parts: { ...help.code, ...completion.code, ...launchers.code },
      readTree: () => toNode(spec),
      owns,
    },
    { args, exiting: 'on', conclude: printAndExit },
  );
}
