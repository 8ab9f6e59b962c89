import { basename } from 'node:path';
import type { PageSpec } from '../../help/sections/usage.js';
import { completionCommand, type Host } from '../../host/host.js';
import type { PageRequest } from '../../host/parts.js';
import { INSTALL_FLAG, rivalCommand } from '../../host/tree/completion-command.js';
import type { Tree } from '../../host/tree/tree.js';
import { hasHelpSwitch } from '../../spec/help-forms.js';
import { acceptedFlags, enterAllDefaults, locate, type Place, pathOf } from '../../spec/tree.js';
import { binNames } from '../../system/bins.js';

/** The name under which the running script is published, if that is not the program's name. */
function otherBinName({ options }: Host, name: string, args: readonly string[]): string | undefined {
  const [, script = '', ...typed] = process.argv;
  // If the words were passed to `parse` in code, the running script may be another program, such as a test runner.
  const isTyped = typed.length > 0 ? typed.every((word) => args.includes(word)) : args.includes(script);
  if (options?.name || !isTyped || basename(script) === name) return undefined;
  const names = binNames(script);
  return names.includes(name) ? undefined : (names.find((each) => each === basename(script)) ?? names[0]);
}

/** The spec for the page at `path`, with all that its hints need to name only lines that this program answers. */
export function pageSpec(host: Host, tree: Tree, { path, args }: Pick<PageRequest, 'path' | 'args'>): PageSpec {
  const binName = otherBinName(host, tree.nodeAt([])?.command.name ?? '', args);
  const spec = tree.toSpec([], binName);
  const place = locate(spec, path);
  const answersForms = (each: Place): boolean =>
    !tree.nodeAt(pathOf(each))?.ownsHelp && hasHelpSwitch(acceptedFlags(each).map(({ flag }) => flag));
  return {
    ...spec,
    ...(binName && { binName }),
    ...(spec.helpForms && ![place, enterAllDefaults(place)].every(answersForms) && { helpForms: false }),
    ...(spec.completion && !completionCommand(host) && rivalCommand(spec) && { installFlag: INSTALL_FLAG }),
  };
}
