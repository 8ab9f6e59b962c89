import {
  ANY_DEPENDENCIES,
  each,
  FLAGS_ONLY,
  type Form,
  flagRoles,
  type Launcher,
  OWN_DEPENDENCIES,
  words,
} from './grammar.js';

const RUN: Form = {
  names: ['scripts', 'tools', 'files'],
  dashes: 'dropped',
  offered: '--filter --workspaces --parallel --sequential --if-present --watch --hot --bun --cwd --env-file --silent',
};
const EXEC: Form = { names: ['tools'], takesPackage: true, offered: '--bun --package --no-install' };
const FETCH = '--global --force --dry-run --ignore-scripts --no-save';
const ADD = `${FETCH} --dev --optional --peer --exact`;

export const BUN: Launcher = {
  ...RUN,
  offered: `${RUN.offered} --version --help`,
  isOpen: true,
  // Bun takes the first word without a dash for its command, even a flag's value, and then runs a script.
  afterValue: { 'selects packages': RUN, 'names the folder': { ...RUN, forms: { run: RUN } } },
  attachesValues: true,
  hidesDotScripts: true,
  menus: 'bun',
  selectors: 'bun',
  flags: flagRoles({
    'takes a value': `-r --preload --require --import -e --eval -p --print --package --define -l --loader --env-file
      --shell --port --conditions --elide-lines --tsconfig-override --install --title --drop --feature --registry -d`,
    'names the folder': '--cwd',
    'selects packages': '-F --filter',
    'selects all packages': '--workspaces',
    'runs several scripts': '--parallel --sequential',
    'leaves the project': '-g --global',
  }),
  commands:
    words(`add audit build check compile create dedupe exec fmt info init install link lint list outdated patch pm prune publish
    remove repl run test unlink update upgrade why x`),
  aliases: words('a c ci completions deploy help i rm whoami'),
  yieldsToScripts: words('check compile fmt lint'),
  packageCommands: [],
  forms: {
    run: RUN,
    x: EXEC,
    test: {
      ...FLAGS_ONLY,
      offered: '--watch --coverage --bail --timeout --test-name-pattern --update-snapshots --only',
    },
    ...each('remove rm', { ...OWN_DEPENDENCIES, offered: '--global' }),
    update: { ...ANY_DEPENDENCIES, offered: `${FETCH} --latest --interactive --recursive --filter` },
    ...each('why outdated patch', ANY_DEPENDENCIES),
    ...each('add a', { ...FLAGS_ONLY, offered: ADD }),
    ...each('install i', { ...FLAGS_ONLY, offered: `${ADD} --frozen-lockfile --lockfile-only --production --filter` }),
  },
};

export const BUNX: Launcher = {
  ...EXEC,
  selectors: 'bun',
  flags: flagRoles({
    'takes a value': '-p --package --env-file --registry --minimum-release-age --ca --cafile',
    'names the folder': '--cwd',
  }),
  commands: [],
  aliases: [],
};
