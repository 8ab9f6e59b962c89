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

const VALUED = `-c --call --package --cache --registry --userconfig --loglevel --script-shell --node-options --include
  --omit --tag --access --otp --depth`;

const WORKSPACES = '--workspace --workspaces --include-workspace-root';
const RUN = `${WORKSPACES} --if-present --ignore-scripts --silent`;
const EXEC = `${WORKSPACES} --package --call --yes`;
const CI = `${WORKSPACES} --omit --include --ignore-scripts --legacy-peer-deps --force --dry-run --no-audit --no-fund`;
const UPDATE = `${CI} --global --save --no-save`;
const INSTALL = `${UPDATE} --save-dev --save-prod --save-optional --save-peer --save-exact --package-lock-only
  --prefer-offline --registry`;

const ROLES = {
  'names the folder': '-C --prefix',
  'selects packages': '-w --workspace',
  'selects all packages': '-ws --ws --workspaces',
  'includes the root': '--include-workspace-root -iwr --iwr',
  'leaves the project': '-g --global --location',
};

const running = (script: string): Form => ({ names: ['scripts'], script, dashes: 'needed', offered: RUN });

export const NPM: Launcher = {
  names: [],
  isOpen: true,
  offered: `${WORKSPACES} --prefix --global --silent --loglevel --version --help`,
  completesSubcommands: true,
  menus: 'npm',
  selectors: 'npm',
  flags: flagRoles({ ...ROLES, 'takes a value': VALUED }),
  commands: words(`access audit bugs cache ci completion config dedupe deprecate diff dist-tag docs doctor edit
    exec explain explore find-dupes fund get help help-search init install install-ci-test install-test link ll login
    logout ls org outdated owner pack ping pkg prefix profile prune publish query rebuild repo restart root run sbom
    search set start stop team test token uninstall unpublish update version view whoami`),
  aliases:
    words(`add approve-scripts c cit create ddp deny-scripts i info install-scripts it list ln patch r rb remove rm
    run-script show stage t trust un undeprecate unlink up upgrade v why x`),
  forms: {
    ...each('exec x', { names: ['tools'], dashes: 'needed', takesPackage: true, offered: EXEC }),
    ...each('run run-script', { names: ['scripts'], dashes: 'needed', offered: RUN }),
    ...each('test t tst', running('test')),
    start: running('start'),
    stop: running('stop'),
    restart: running('restart'),
    ...each('uninstall remove rm r un unlink', { ...OWN_DEPENDENCIES, offered: `${WORKSPACES} --global --no-save` }),
    ...each('update up upgrade', { ...ANY_DEPENDENCIES, offered: UPDATE }),
    ...each('explain why outdated ls list rebuild', ANY_DEPENDENCIES),
    ...each('install i add', { ...FLAGS_ONLY, offered: INSTALL }),
    ci: { ...FLAGS_ONLY, offered: CI },
    ...each('audit link pack prune publish version', FLAGS_ONLY),
  },
};

export const NPX: Launcher = {
  names: ['tools'],
  takesPackage: true,
  offered: EXEC,
  selectors: 'npm',
  flags: flagRoles({ ...ROLES, 'takes a value': `${VALUED} -p --shell` }),
  commands: [],
  aliases: [],
};
