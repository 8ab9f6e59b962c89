// What differs between the programs that run a project's tools. Each shell's hook reads its lines by these rows.

/** One way to call a launcher. Lists are words, separated by spaces. */
interface Form {
  /** The words that lead here, without flags. */
  readonly typed: readonly string[];
  /** What the next word may name; a script comes before a tool. */
  readonly runs: '' | 'tools' | 'scripts' | 'scripts tools' | 'scripts tools files';
  /** The script that the form runs by itself, as `npm test` does. */
  readonly script?: string;
  /** `needed`: until a `--`, flags are the launcher's. `dropped`: one right after the name is not passed on. */
  readonly dashes: 'needed' | 'dropped' | 'kept';
  readonly flags: Flags;
  /** Its own commands, which come before a script or a tool of the same name. */
  readonly commands?: string;
}

interface Flags {
  /** Those that take the next word. */
  readonly valued: string;
  /** Those whose value is the folder to work in. */
  readonly moving: string;
  /** Those that choose other packages, whose scripts are not the nearest package.json's. */
  readonly choosing: string;
}

const NPM: Flags = {
  valued:
    '-c --call --package -w --workspace --cache --registry --userconfig --loglevel --script-shell --node-options --include --omit --tag',
  moving: '-C --prefix',
  choosing: '-w --workspace -ws --ws --workspaces',
};
const NPX: Flags = { ...NPM, valued: `${NPM.valued} -p --shell` };
const PNPM: Flags = {
  valued:
    '-F --filter --filter-prod --reporter --loglevel --resume-from --workspace-concurrency --test-pattern --changed-files-ignore-pattern',
  moving: '-C --dir',
  choosing: '-F --filter --filter-prod -r --recursive -w --workspace-root --parallel',
};
const YARN: Flags = {
  valued: '--cache-folder --modules-folder --mutex --network-timeout --registry --use-yarnrc --require',
  moving: '--cwd',
  choosing: '-T --top-level',
};
const BUN: Flags = {
  valued:
    '-F --filter -r --preload --require --import -e --eval -p --print -d --define -l --loader --env-file --shell --port --conditions --elide-lines --tsconfig-override',
  moving: '--cwd',
  choosing: '-F --filter --workspaces',
};
const BUNX: Flags = { valued: '-p --package --env-file --registry', moving: '--cwd', choosing: '' };

const PNPM_COMMANDS =
  'access add adduser approve-builds audit bin bugs c cache cat-file cat-index ci completion config create dedupe deploy deprecate dist-tag dlx docs doctor edit env fetch find find-hash get help home i ignored-builds import info init install install-test issues it la licenses link list ll ln login logout ls m multi outdated owner pack patch patch-commit patch-remove ping pkg prefix profile prune publish rb rebuild recursive remove repo restart rm root s se search self-update server set setup show star stars store team token un uni uninstall unlink unpublish unstar up update upgrade v version view whoami why';
// Those of Yarn 1 and of the later ones.
const YARN_COMMANDS =
  'access add audit autoclean bin cache check config constraints create dedupe dlx explain global help import info init install licenses link list login logout node npm outdated owner pack patch patch-commit plugin policies publish rebuild remove search set stage tag team unlink unplug up upgrade upgrade-interactive version versions why workspace workspaces';
const BUN_COMMANDS =
  'a add audit build c ci completions create exec help i info init install link outdated patch pm publish remove repl rm test unlink update upgrade why';

const FORMS: readonly Form[] = [
  { typed: ['npx'], runs: 'tools', dashes: 'kept', flags: NPX },
  { typed: ['npm'], runs: '', dashes: 'needed', flags: NPM },
  { typed: ['npm exec', 'npm x'], runs: 'tools', dashes: 'needed', flags: NPM },
  { typed: ['npm run', 'npm run-script'], runs: 'scripts', dashes: 'needed', flags: NPM },
  { typed: ['npm test', 'npm t'], runs: 'scripts', script: 'test', dashes: 'needed', flags: NPM },
  { typed: ['npm start'], runs: 'scripts', script: 'start', dashes: 'needed', flags: NPM },
  { typed: ['pnpm'], runs: 'scripts tools', dashes: 'kept', flags: PNPM, commands: PNPM_COMMANDS },
  { typed: ['pnpm exec'], runs: 'tools', dashes: 'kept', flags: PNPM },
  { typed: ['pnpm run', 'pnpm run-script'], runs: 'scripts', dashes: 'kept', flags: PNPM },
  { typed: ['pnpm t'], runs: 'scripts', script: 'test', dashes: 'kept', flags: PNPM },
  { typed: ['yarn'], runs: 'scripts tools', dashes: 'dropped', flags: YARN, commands: YARN_COMMANDS },
  { typed: ['yarn exec'], runs: 'tools', dashes: 'dropped', flags: YARN },
  { typed: ['yarn run'], runs: 'scripts tools', dashes: 'dropped', flags: YARN },
  { typed: ['bun'], runs: 'scripts tools files', dashes: 'dropped', flags: BUN, commands: BUN_COMMANDS },
  { typed: ['bun run'], runs: 'scripts tools files', dashes: 'dropped', flags: BUN },
  { typed: ['bunx', 'bun x'], runs: 'tools', dashes: 'kept', flags: BUNX },
];

export const LAUNCHERS: readonly string[] = FORMS.flatMap(({ typed }) => typed).filter((words) => !words.includes(' '));

/** A row for each spelling of each form: `typed|runs|script|dashes|valued|moving|choosing|commands`. */
export function formRows(): string[] {
  return FORMS.flatMap(({ typed, runs, script, dashes, flags: { valued, moving, choosing }, commands }) =>
    typed.map((words) => [words, runs, script, dashes, valued, moving, choosing, commands].join('|')),
  );
}
