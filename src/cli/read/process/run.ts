import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, fstatSync, mkdirSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { causeOf } from '../../../system/errors.js';
import { type Launch, launchOf } from '../../../system/shims.js';
import { shebangOptions } from '../preload/node-command.js';
import {
  NOT_CONFINED,
  type PreloadReport,
  type PreloadSettings,
  REPORT_ENDING,
  REPORT_VARIABLE,
  SETTINGS_VARIABLE,
} from '../preload/report.js';
import { type Fault, otherFault } from '../reading.js';
import {
  decideStart,
  type ReadTarget,
  SKIP_REASONS,
  type SkipCause,
  type StartPlan,
  type StartRequest,
} from '../start-rule.js';
import { confinedLaunch, safeOptions } from './confined-launch.js';
import { withNeutralFolder, withTemporaryFolder, withTidying } from './folders.js';
import { endAll } from './leftovers.js';
import { quietEnvironment, withoutUserFolder } from './quiet-environment.js';

const MAX_OUTPUT_MIB = 4;
const MAX_OUTPUT = MAX_OUTPUT_MIB * 1024 * 1024;
const OUTPUT_CHECK_MS = 25;

/** The result of one start of a program. */
export interface Run {
  /** One report from each Node process that received our arguments, oldest first. */
  readonly reports: readonly PreloadReport[];
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
  /** Why it did not end by itself. */
  readonly failure?: Fault;
  /** Why it was not started. */
  readonly skipped?: SkipCause;
}

type Ending = Pick<Run, 'status' | 'failure'>;

/** A start that has been decided on. */
interface Start {
  readonly target: ReadTarget;
  readonly request: StartRequest;
  readonly plan: Exclude<StartPlan, { how: 'not at all' }>;
  readonly cwd: string;
}

const lentHomeIn = (folder: string): string => join(folder, 'home');

function unconfinedLaunch({ file, node, wrapsOtherProgram }: ReadTarget, words: readonly string[]): Launch {
  // After a hand-over, `file` may be Node itself, and only `node` names the script.
  if (node && !wrapsOtherProgram)
    return { command: process.execPath, args: [...node.options, ...node.args, ...words], env: node.env };
  const launch = launchOf(file, words);
  // A script that is given straight to Node would lose the options on its first line.
  const options = launch.command === process.execPath && launch.args[0] === file ? shebangOptions(file) : undefined;
  return { ...launch, args: [...safeOptions(options ?? []), ...launch.args] };
}

/** `folder` is a temporary folder for this start alone, and is removed afterwards. */
function spawnChild({ target, request, plan, cwd }: Start, folder: string, outputs: number[]): ChildProcess {
  const { words, wantsText, focus } = request;
  const launch = plan.how === 'confined' ? confinedLaunch(plan.node, words, folder) : unconfinedLaunch(target, words);
  const settings: PreloadSettings = {
    lastWord: words.at(-1),
    isConfined: plan.how === 'confined',
    stopsNode: plan.how === 'in an empty folder' && plan.stopsNode,
    wantsText,
    focus,
    lentHome: plan.how === 'confined' || target.needsHome ? undefined : lentHomeIn(folder),
  };
  if (settings.lentHome) mkdirSync(settings.lentHome);
  const temporary = join(folder, 'tmp');
  mkdirSync(temporary);
  const nodeOptions = launch.env?.NODE_OPTIONS ?? process.env.NODE_OPTIONS ?? '';
  const env = quietEnvironment(plan.folder === undefined ? withoutUserFolder(process.env) : process.env, {
    ...launch.env,
    [REPORT_VARIABLE]: folder,
    // Coming first, the preload runs before any other that the shebang or the user names.
    NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'preload.cjs'))} ${nodeOptions}`,
    TMPDIR: temporary,
    TEMP: temporary,
    TMP: temporary,
    PWD: cwd,
    // The fewer lines a program wraps, the fewer must be joined again.
    COLUMNS: '200',
  });
  // The temporary folder is of this start alone, so a default must not name it.
  const inherited = [...Object.keys(env).filter((name) => name !== 'TMPDIR'), SETTINGS_VARIABLE];
  return spawn(launch.command, launch.args, {
    cwd,
    env: { ...env, [SETTINGS_VARIABLE]: JSON.stringify({ ...settings, inherited }) },
    stdio: ['ignore', ...outputs],
    // In a session of its own, it cannot reach the terminal, and its children can be ended with it.
    detached: process.platform !== 'win32',
    windowsHide: true,
    windowsVerbatimArguments: launch.windowsVerbatimArguments,
  });
}

function ending(child: ChildProcess, seconds: number, outputs: readonly number[]): Promise<Ending> {
  const deadline = Date.now() + seconds * 1000;
  let watch: NodeJS.Timeout;
  return new Promise<Ending>((resolve) => {
    const fail = (reason: string): void => resolve({ status: null, failure: otherFault(reason) });
    const timeout: Fault = { kind: 'timeout', seconds, reason: `It did not answer --help within ${seconds} seconds.` };
    child.on('error', (error) => fail(`It could not be started: ${causeOf(error)}.`));
    const checkOutput = (): void => {
      if (outputs.some((file) => fstatSync(file).size > MAX_OUTPUT)) fail(`It printed over ${MAX_OUTPUT_MIB} MiB.`);
    };
    child.on('exit', (status) => {
      checkOutput();
      resolve({ status });
    });
    watch = setInterval(() => {
      if (Date.now() > deadline) resolve({ status: null, failure: timeout });
      checkOutput();
    }, OUTPUT_CHECK_MS);
  }).finally(() => {
    clearInterval(watch);
    // A child that we end exits later, when its output files have been closed.
    child.removeAllListeners('exit');
  });
}

function textOf(descriptor: number): string {
  const { size } = fstatSync(descriptor);
  const bytes = Buffer.alloc(size > MAX_OUTPUT ? 0 : size);
  return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, 0));
}

/** A default or a watched path must name the user's home, and not the lent one. */
function withRealHome(text: string, folder: string, isJson = false): string {
  const spelled = (path: string): string => (isJson ? JSON.stringify(path).slice(1, -1) : path);
  return text.replaceAll(spelled(lentHomeIn(folder)), () => spelled(homedir()));
}

function reportsIn(folder: string): PreloadReport[] {
  const revive = (key: string, value: unknown): unknown =>
    typeof value === 'string' ? withRealHome(value, folder, key === 'spec') : value;
  return readdirSync(folder)
    .filter((name) => name.endsWith(REPORT_ENDING))
    .sort()
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8'), revive));
}

function skippedRun(skipped: SkipCause, reason: string = SKIP_REASONS[skipped]): Run {
  return { reports: [], stdout: '', stderr: '', status: null, failure: otherFault(reason), skipped };
}

function carryOut(start: Start): Promise<Run> {
  return withTemporaryFolder(async (folder) => {
    // Files, not pipes: a program that exits loses what did not fit in a pipe, and a daemon would hold a pipe open.
    const outputs = ['stdout', 'stderr'].map((name) => openSync(join(folder, name), 'w+'));
    try {
      const child = spawnChild(start, folder, outputs);
      const ended = await withTidying(
        () => endAll(child, `${REPORT_VARIABLE}=${folder}`),
        () => ending(child, start.target.seconds, outputs),
      );
      const [stdout = '', stderr = ''] = outputs.map((file) => withRealHome(textOf(file), folder));
      const refusal = stderr.split('\n').find((line) => line.startsWith(NOT_CONFINED));
      return refusal ? skippedRun('cannot confine', refusal) : { ...ended, stdout, stderr, reports: reportsIn(folder) };
    } finally {
      for (const file of outputs) closeSync(file);
    }
  });
}

async function runOnce(target: ReadTarget, request: StartRequest): Promise<Run> {
  const plan = decideStart(target, request);
  if (plan.how === 'not at all') return skippedRun(plan.cause);
  const runIn = (cwd: string): Promise<Run> => carryOut({ target, request, plan, cwd });
  return plan.folder === undefined ? withNeutralFolder(runIn) : runIn(plan.folder);
}

/**
 * Starts the program as `decideStart` allows, with the preload and no input, and leaves nothing of it running. A script
 * is started again, with the user's home, if it has missed something in the empty one.
 */
export async function run(target: ReadTarget, request: StartRequest): Promise<Run> {
  const first = await runOnce(target, request);
  const { home, node } = first.reports.find((report) => report.home?.isMissed) ?? {};
  if (!home) return first;
  if (!home.hasDaemon) {
    const second = await runOnce({ ...target, needsHome: true }, request);
    return { ...second, reports: second.reports.map((report) => ({ ...report, home })) };
  }
  // Its daemon would work on the user's own state, and then be killed. So it gets the user's home only confined.
  const script = { ...target, node, wrapsOtherProgram: false };
  const confined = await runOnce(script, { ...request, words: request.words.slice(-1), purpose: 'guess' });
  return confined.status === 0 ? confined : first;
}
