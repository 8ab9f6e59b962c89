import { ANY_DEPENDENCIES, each, FLAGS_ONLY, flagRoles, type Launcher, OWN_DEPENDENCIES, words } from './grammar.js';

const VALUED = `-c --call --package --cache --registry --userconfig --loglevel --script-shell --node-options --include
  --omit --tag --access --otp --depth`;

const ROLES = {
  'names the folder': '-C --prefix',
  'selects packages': '-w --workspace',
  'selects all packages': '-ws --ws --workspaces',
  'leaves the project': '-g --global --location',
};

export const NPM: Launcher = {
  names: [],
  isOpen: true,
  selectors: 'npm',
  flags: flagRoles({ ...ROLES, 'takes a value': VALUED }),
  commands: words(`access adduser audit bugs cache ci completion config dedupe deprecate diff dist-tag docs doctor edit
    exec explain explore find-dupes fund get help help-search init install install-ci-test install-test link ll login
    logout ls org outdated owner pack ping pkg prefix profile prune publish query rebuild repo restart root run sbom
    search set shrinkwrap star stars start stop team test token uninstall unpublish unstar update version view whoami`),
  aliases: words(`add approve-scripts c cit create ddp deny-scripts i info install-scripts it list ln r rb remove rm
    run-script show stage t trust un undeprecate unlink up upgrade v why x`),
  forms: {
    ...each('exec x', { names: ['tools'], dashes: 'needed' }),
    ...each('run run-script', { names: ['scripts'], dashes: 'needed' }),
    ...each('test t tst', { names: ['scripts'], script: 'test', dashes: 'needed' }),
    start: { names: ['scripts'], script: 'start', dashes: 'needed' },
    stop: { names: ['scripts'], script: 'stop', dashes: 'needed' },
    ...each('uninstall remove rm r un unlink', OWN_DEPENDENCIES),
    ...each('update up upgrade explain why outdated ls list rebuild', ANY_DEPENDENCIES),
    ...each('install i add ci audit link pack prune publish version', FLAGS_ONLY),
  },
};

export const NPX: Launcher = {
  names: ['tools'],
  selectors: 'npm',
  flags: flagRoles({ ...ROLES, 'takes a value': `${VALUED} -p --shell` }),
  commands: [],
  aliases: [],
};
