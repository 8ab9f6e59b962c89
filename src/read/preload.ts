// Loaded into another program with --require. Takes its tree when it parses, reports, and ends it.
import { existsSync, realpathSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../host/parse.js';
import { takeOver } from '../host/take-over.js';
import type { Task } from '../host/task.js';
import { messageOf } from '../host/values.js';
import { readWholeSpec } from '../host/whole-spec.js';
import { ownFiles } from '../install/own-files.js';
import { specToJson } from '../spec/json.js';
import { isThenable } from '../spec/thenable.js';
import type { Parse } from './frameworks/interceptor.js';
import { endWithHandOver, followChildren } from './preload/children.js';
import { confine } from './preload/confine.js';
import { catchParses, uncaughtFramework } from './preload/constructors.js';
import { watchDispatch } from './preload/dispatch.js';
import {
  type CaughtTree,
  CONFINED_VARIABLE,
  type PreloadReport,
  REPORT_ENDING,
  REPORT_VARIABLE,
} from './preload/report.js';

type Finding = Pick<PreloadReport, 'tree' | 'error' | 'framework'>;

/** An exit leaves no time to wait. */
function runNow(task: Task<Finding>): Finding {
  let state = task.next();
  while (!state.done) {
    const result = state.value.run();
    if (isThenable(result)) return {};
    state = task.next(result);
  }
  return state.value;
}

function watchProgram(folder: string, isConfined: boolean): void {
  const [, given = '', ...words] = process.argv;
  const script = existsSync(given) ? realpathSync(given) : undefined;
  const path = words.filter((word) => !word.startsWith('-'));
  const file = join(folder, `${Date.now()}-${process.pid}`);
  const { NODE_PATH: nodePath } = process.env;
  const dispatchedWords = watchDispatch();
  let isReported = false;
  let taken: object | undefined;
  let lastPassed: Parse | undefined;

  function report(finding: Finding): Outcome {
    const found: PreloadReport = { script, nodePath, files: ownFiles(), dispatched: dispatchedWords(), ...finding };
    // The process may be ended at any moment.
    writeFileSync(file, JSON.stringify(found));
    renameSync(file, file + REPORT_ENDING);
    isReported = true;
    return {};
  }

  function* capture(parse: Parse, when: CaughtTree['taken']): Task<Finding> {
    const warnings: string[] = [];
    const spec = specToJson(yield* readWholeSpec(parse.host, warnings));
    // An enhanced program says for itself what completes.
    const more = parse.host.options ? { late: [] } : { late: parse.lateCommands(), isForHelp: parse.isForHelp };
    return { tree: { spec, path, warnings, taken: when, ...more } };
  }

  function* captureAndReport(parse: Parse, when: CaughtTree['taken']): Task<Outcome> {
    return report(yield* capture(parse, when));
  }

  catchParses((parse) => {
    dispatchedWords();
    // A builder may look at the line with a parser of its own, which is not the program.
    if (taken && parse.program !== taken) return 'skip';
    const liberty = parse.host.options ? undefined : parse.leadsOn(path);
    if (!taken && (liberty === 'free' || (liberty && isConfined))) {
      if (!lastPassed) endWithHandOver();
      lastPassed = parse;
      return 'run';
    }
    taken = parse.program;
    const task = captureAndReport(parse, liberty ? 'too early' : 'stopped');
    // The report is a file, so the program need not be silenced.
    return takeOver(task, (error) => report({ error: messageOf(error) }), { isFramed: true });
  });

  process.on('exit', () => {
    if (isReported) return;
    try {
      report(lastPassed ? runNow(capture(lastPassed, 'at exit')) : { framework: uncaughtFramework(script) });
    } catch {
      // Its help text may still be read, and an error here would be printed into that.
    }
  });
}

const folder = process.env[REPORT_VARIABLE];
const isConfined = Boolean(process.env[CONFINED_VARIABLE]);
if (folder) followChildren(REPORT_VARIABLE, folder);
if (isConfined) confine();
// The program's own child processes load this file too; only those that are passed --help can be the program.
if (folder && process.argv.at(-1) === '--help') watchProgram(folder, isConfined);
