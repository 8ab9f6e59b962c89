import { ANY_DEPENDENCIES, each, FLAGS_ONLY, flagRoles, type Launcher, OWN_DEPENDENCIES, words } from './grammar.js';

const COMMANDS = words(`add approve-builds audit bin cache cat-file cat-index completion config create dedupe deploy dlx
  doctor env exec fetch find-hash help ignored-builds import init install install-test licenses link list outdated pack
  patch patch-commit patch-remove prune publish rebuild remove root run self-update setup store unlink update why`);

/** Version 10 has no help for these, and passes most of them on to npm. */
const ALIASES = words(`access adduser bugs c ci deprecate dislink dist-tag docs edit find get home i info issues
  it la ll ln login logout ls m multi owner ping pkg prefix profile rb recursive repo restart rm run-script s se
  search set show star stars start stop t team test token tst un uni uninstall unpublish unstar up upgrade v
  version view whoami`);

const SINCE_11 = words('change clean ci lane pack-app peers pm runtime sbom stage undeprecate with');
const SINCE_12 = words('approve catalog fund permissions pipeline shim tasks');

const SELECT = '--filter --recursive --workspace-root --dir';
const RUN = `${SELECT} --parallel --include-workspace-root --if-present --stream`;
const FETCH = `${SELECT} --ignore-scripts --offline --prefer-offline`;
const INSTALL = `${FETCH} --frozen-lockfile --no-frozen-lockfile --lockfile-only --prod --dev --force`;
const ADD = `${FETCH} --save-dev --save-prod --save-optional --save-peer --save-exact --global --workspace`;
const UPDATE = `${SELECT} --latest --interactive --global --prod --dev`;

/** `major` is undefined if the project does not tell. Then only what holds for all recent versions is relied on. */
export function pnpm(major: number | undefined): Launcher {
  const is = (version: number): boolean => major !== undefined && major >= version;
  return {
    names: ['scripts', 'tools'],
    isOpen: true,
    offered: `${RUN} --silent --version --help`,
    completesSubcommands: is(12),
    menus: 'pnpm',
    selectors: 'pnpm',
    attachesValues: is(12),
    hidesDotScripts: true,
    flags: flagRoles({
      'takes a value': `--reporter --loglevel --resume-from --workspace-concurrency --test-pattern --env-file --store-dir
        --changed-files-ignore-pattern --registry --state-dir --userconfig --npmrc-auth-file --https-proxy --http-proxy
        --no-proxy --workspace-packages --depth`,
      'names the folder': '-C --dir --prefix',
      'selects packages': '-F --filter --filter-prod',
      'selects all packages': '-r --recursive --parallel',
      'selects the root': '-w --workspace-root',
      'includes the root': '--include-workspace-root',
      'leaves the project': '-g --global',
    }),
    commands: [...COMMANDS, ...(is(11) ? SINCE_11 : []), ...(is(12) ? SINCE_12 : [])],
    aliases: [
      ...ALIASES,
      ...(is(11) ? [] : ['server']),
      ...(is(11) || major === undefined ? ['purge', 'set-script'] : []),
      ...(major === undefined ? [...SINCE_11, ...SINCE_12] : []),
    ],
    yieldsToScripts: words(`clean purge start stop tasks test ${is(11) ? 'deploy rb rebuild set-script setup' : ''}`),
    packageCommands: words('add deploy exec install link list outdated pack publish rebuild remove run update why'),
    forms: {
      exec: { names: ['tools'] },
      ...each('run run-script', { names: ['scripts'], offered: RUN }),
      ...each('t tst', { names: ['scripts'], script: 'test' }),
      ...each('remove rm un uni uninstall', { ...OWN_DEPENDENCIES, offered: `${SELECT} --global` }),
      ...each('update up upgrade', { ...ANY_DEPENDENCIES, offered: UPDATE }),
      ...each('why outdated list ls patch rebuild rb unlink', ANY_DEPENDENCIES),
      add: { ...FLAGS_ONLY, offered: ADD },
      ...each('install i', { ...FLAGS_ONLY, offered: `${INSTALL} --save-dev --save-exact` }),
      ...each('deploy pack publish', FLAGS_ONLY),
    },
  };
}
