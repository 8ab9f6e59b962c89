// Loaded into another program with --require. Takes its tree when it parses, reports, and ends it.
import { existsSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Host } from '../host/host.js';
import { type Outcome, takeOver } from '../host/take-over.js';
import type { Task } from '../host/task.js';
import { messageOf } from '../host/values.js';
import { readWholeSpec } from '../host/whole-spec.js';
import { specToJson } from '../spec/json.js';
import { INTERCEPTORS } from './frameworks/interceptors.js';
import { type PreloadReport, REPORT_ENDING, REPORT_VARIABLE } from './preload-report.js';
import { followChildren } from './process/children.js';

const NOTHING_DECLARED =
  'Its first parse declares no command, option or argument. It may parse again later, but only the first can be read.';

const folder = process.env[REPORT_VARIABLE] as string;
const reportFile = folder && join(folder, `${Date.now()}-${process.pid}${REPORT_ENDING}`);
const script = process.argv[1];

function report(found: PreloadReport): Outcome {
  writeFileSync(reportFile, JSON.stringify(found));
  return {};
}

function* capture(host: Host): Task<Outcome> {
  const warnings: string[] = [];
  const spec = yield* readWholeSpec(host, warnings);
  // To go on to a later parse is not safe: this one ignores --help, so the program might do its work.
  if (!spec.commands && !spec.flags && !spec.args) return report({ error: NOTHING_DECLARED });
  return report({ spec: specToJson(spec), script: script && realpathSync(script), warnings });
}

let firstProgram: object | undefined;

function onParse(host: Host, program: object): void {
  firstProgram ??= program;
  // A builder may look at the line with a parser of its own, which is not the program.
  if (program !== firstProgram) return;
  takeOver(capture(host), (error) => report({ error: messageOf(error) }));
}

function notice(instance: object): void {
  for (const { intercept } of INTERCEPTORS) intercept(instance, onParse);
}

function loadedFramework(): string | undefined {
  const files = Object.keys(Reflect.get(require('node:module'), '_cache'));
  for (const { name } of INTERCEPTORS) {
    const folder = files
      .map((file) => new RegExp(`^.*node_modules[/\\\\]${name}(?=[/\\\\])`).exec(file)?.[0])
      .find(Boolean);
    if (folder) return `${name} ${JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).version}`;
  }
  return undefined;
}

function whyUnread(): string {
  const loaded = loadedFramework();
  if (loaded) return `It loads ${loaded}, which is too old, or it ends before it parses its arguments.`;
  const source = script && existsSync(script) ? readFileSync(script, 'latin1') : '';
  const bundled = INTERCEPTORS.find(({ signature }) => source.includes(signature));
  if (bundled) return `It has ${bundled.name} bundled in a form that cannot be caught.`;
  return `It does not use ${INTERCEPTORS.map(({ name }) => name)
    .join(', ')
    .replace(/, (?=\w+$)/, ' or ')}.`;
}

if (folder) followChildren(REPORT_VARIABLE, folder);

// The program's own child processes load this file too; only those that are passed --help can be the program.
if (reportFile && process.argv.at(-1) === '--help') {
  // Objects are caught as they are constructed, not modules as they are loaded. That works alike for CommonJS,
  // for ES modules, and for a framework that is bundled.
  for (const { field } of INTERCEPTORS) {
    Object.defineProperty(Object.prototype, field, {
      configurable: true,
      set(this: object, value: unknown): void {
        Object.defineProperty(this, field, { value, configurable: true, enumerable: true, writable: true });
        notice(this);
      },
    });
  }
  globalThis.EventTarget = new Proxy(EventTarget, {
    construct(target, args, subclass): object {
      const instance = Reflect.construct(target, args, subclass);
      notice(instance);
      return instance;
    },
  });
  process.on('exit', () => existsSync(reportFile) || report({ unread: whyUnread() }));
}
