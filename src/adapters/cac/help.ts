import type { CAC } from 'cac';
import { titleVersion } from '../../help/sections/sections.js';
import type { Section } from '../../help/types.js';
import { optionsOf } from '../../host/stored-settings.js';
import { programName } from '../../host/tree/program-name.js';
import { renderPage } from '../../parts/help/page.js';
import { hostOf } from './host.js';
import type { CacCommand } from './internals.js';
import { readTree, wordsOf } from './read.js';

export function helpPage(cli: CAC, command: CacCommand): string | undefined {
  const isRoot = command === cli.globalCommand || (command.isDefaultCommand && !cli.matchedCommandName);
  const name = isRoot ? undefined : wordsOf(cli).get(command)?.[0];
  const { helpCallback, versionNumber } = cli.globalCommand;
  // cac shows the version on every page. Our header has it only on the root page, so other pages get it in the footer.
  const version = name && versionNumber && !helpCallback && titleVersion(String(versionNumber));
  const closing: Section[] = version
    ? [{ id: 'footer', blocks: [{ type: 'title', name: programName(optionsOf(cli), cli.name), version }] }]
    : [];
  const edit = (ours: Section[]): Section[] => [...ours, ...closing];
  const request = { path: name ? [name] : [], args: cli.rawArgs, stream: process.stdout, edit };
  return renderPage(hostOf(cli), () => readTree(cli, { command, isRoot: !name }), request);
}
