// Loaded into another program with --require. When the program parses its arguments, this captures its command tree,
// writes a report file, and ends the process.

import { existsSync, realpathSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { runningProgramInputs } from '../../cache/index.js';
import type { Host } from '../../host/host.js';
import type { Outcome } from '../../host/outcome.js';
import { takeOver } from '../../host/runtime/take-over.js';
import { runTask, type Task } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import { readWholeSpec } from '../../host/tree/whole-spec.js';
import { specToJson } from '../../spec/json.js';
import { findCommand } from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
import { messageOf } from '../../system/errors.js';
import { replaceQuickly } from '../../system/files.js';
import type { Focus } from './focus.js';
import type { CaughtParse } from './frameworks/interceptor.js';
import { beforeEachChild, followChildren } from './preload/children.js';
import { confine } from './preload/confine.js';
import { catchParses, uncaughtFramework } from './preload/constructors.js';
import { latestDenial } from './preload/denials.js';
import { lendHome } from './preload/lent-home.js';
import { handOverFinder } from './preload/node-command.js';
import { watchParsers } from './preload/parser-calls.js';
import {
  type CaughtTree,
  type PreloadReport,
  type PreloadSettings,
  REPORT_ENDING,
  REPORT_VARIABLE,
  SETTINGS_VARIABLE,
} from './preload/report.js';

type Finding = Pick<PreloadReport, 'tree' | 'error' | 'framework' | 'handOver' | 'wrapsOtherProgram'>;

/** The spec, with only the builders run that lead to the focus or lie below it. Adds their failures to `warnings`. */
function* readFocusedSpec(host: Host, { path, isDeep }: Focus, warnings: string[]): Task<Spec> {
  const tree = new Tree(host, host.readTree(true));
  yield* tree.openPath(path);
  let command: Command | undefined = tree.toSpec();
  const names = path.map((word) => {
    command = command && findCommand(command, word);
    return command?.name ?? word;
  });
  if (isDeep || path.length > 0) warnings.push(...(yield* tree.openBelow(names)));
  return tree.toSpec();
}

function watchProgram(folder: string, settings: PreloadSettings): void {
  const { isConfined, stopsNode, wantsText, lentHome, focus, inherited = [] } = settings;
  // A daemon that the program has started already has the lent home.
  const homeUse = lentHome && homedir() !== lentHome ? lendHome(lentHome) : undefined;
  const atStart = { ...process.env };
  const [, given = '', ...words] = process.argv;
  const script = existsSync(given) ? realpathSync(given) : undefined;
  const path = words.filter((word) => !word.startsWith('-'));
  const file = join(folder, `${Date.now()}-${process.pid}${REPORT_ENDING}`);
  const env = { NODE_PATH: process.env.NODE_PATH };
  const node =
    script === undefined ? undefined : { options: process.execArgv, args: [script, ...words.slice(0, -1)], env };
  const declared = watchParsers(path);
  let isReported = false;
  let taken: object | undefined;
  let lastPassed: CaughtParse | undefined;
  let ofChildren: Finding = {};

  function save(finding: Finding): void {
    const found: PreloadReport = {
      script,
      node,
      files: runningProgramInputs().files,
      loaded: Object.entries(process.env).flatMap(([name, value = '']) =>
        inherited.includes(name) && value === atStart[name] ? [] : { name, value, isLoaded: true },
      ),
      declared: declared(),
      denied: latestDenial(),
      home: homeUse?.(),
      ...ofChildren,
      ...finding,
    };
    // The process may be killed at any moment.
    replaceQuickly(file, JSON.stringify(found));
  }

  function report(finding: Finding): Outcome {
    save(finding);
    isReported = true;
    return {};
  }

  function* capture(parse: CaughtParse, when: CaughtTree['taken']): Task<Finding> {
    const warnings: string[] = [];
    const { host } = parse;
    // An enhanced program's mistakes are found only in its whole tree.
    const reading =
      focus && !host.options ? readFocusedSpec(host, focus, warnings) : readWholeSpec(host, warnings, true);
    const spec = specToJson(yield* reading);
    // An enhanced program's tree is taken as complete, so no late commands are looked for.
    const more = parse.host.options ? { late: [] } : { late: parse.lateCommands(), isForHelp: parse.isForHelp };
    return { tree: { spec, path, warnings, taken: when, ...more } };
  }

  function* captureAndReport(parse: CaughtParse, when: CaughtTree['taken']): Task<Outcome> {
    return report(yield* capture(parse, when));
  }

  function onParse(parse: CaughtParse): 'run' | 'skip' {
    // A builder may inspect the arguments with a second parser instance, which is not the program's.
    if (taken && parse.program !== taken) return 'skip';
    const mayRun = parse.host.options ? undefined : parse.whenToParseFor(path);
    if (!taken && (mayRun === 'always' || (mayRun === 'only if confined' && isConfined))) {
      lastPassed = parse;
      return 'run';
    }
    taken = parse.program;
    const task = captureAndReport(parse, mayRun ? 'too early' : 'stopped');
    // The report is a file, so the program need not be silenced.
    return takeOver({ task, onError: (error) => report({ error: messageOf(error) }), keepsHostOutput: true });
  }

  if (stopsNode && script && node) {
    report({ handOver: { file: script, node, words: words.slice(-1) } });
    process.exit();
  }
  if (words.at(-1) === '--help' && !wantsText) catchParses(onParse);

  const handOverTo = handOverFinder(words);
  beforeEachChild((child) => {
    const handOver = handOverTo(child);
    if (!handOver) return;
    // In a confined run, the child is not started.
    ofChildren = isConfined || lastPassed ? { handOver } : { wrapsOtherProgram: !handOver.node };
    // commander starts a command's executable and returns, and the program would go on to its other work.
    if (lastPassed) process.exit();
  });

  // There is no `exit` event if the program's own handler for this error throws too.
  process.on('uncaughtExceptionMonitor', () => {
    if (!isReported) save({});
  });

  process.on('exit', () => {
    if (isReported) return;
    try {
      const finding = lastPassed ? runTask(capture(lastPassed, 'at exit')) : { framework: uncaughtFramework(script) };
      // An exit leaves no time to wait for an async builder.
      report(finding instanceof Promise ? {} : finding);
    } catch {
      // The program's help text may still be read, and an error thrown here would be printed into that output.
    }
  });
}

const folder = process.env[REPORT_VARIABLE];
const settings: PreloadSettings = JSON.parse(process.env[SETTINGS_VARIABLE] ?? '{}');
if (folder) followChildren(REPORT_VARIABLE, folder);
if (settings.isConfined) confine();
// The program's own child processes load this file too; only those that are passed our request can be the program.
const isAsked = process.argv.length > 2 && ['--help', settings.lastWord].includes(process.argv.at(-1));
if (folder && isAsked) watchProgram(folder, settings);
