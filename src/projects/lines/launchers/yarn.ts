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

/** Version 1. */
export const CLASSIC_YARN: Launcher = {
  names: ['scripts', 'tools'],
  dashes: 'dropped',
  isOpen: true,
  offered: '--cwd --silent --verbose --version --help',
  menus: 'yarn 1',
  selectors: 'yarn',
  flags: flagRoles({
    'takes a value': `--cache-folder --modules-folder --mutex --network-timeout --network-concurrency --registry --otp
      --use-yarnrc --global-folder --link-folder --preferred-cache-folder --proxy --https-proxy`,
    'names the folder': '--cwd',
  }),
  commands: words(`access add audit autoclean bin cache check config create exec generate-lock-entry global help import
    info init install licenses link list login logout node outdated owner pack policies publish remove run tag team
    unlink unplug upgrade upgrade-interactive version versions why workspace workspaces`),
  aliases: ['dedupe'],
  forms: {
    exec: { names: ['tools'], dashes: 'needed' },
    run: { names: ['scripts', 'tools'], dashes: 'dropped' },
    workspace: { names: ['packages'] },
    workspaces: { names: [], forms: { run: { names: ['scripts'], dashes: 'dropped', isForAllPackages: true } } },
    install: {
      ...FLAGS_ONLY,
      offered: '--frozen-lockfile --production --force --ignore-scripts --ignore-engines --offline --prefer-offline',
    },
    add: { ...FLAGS_ONLY, offered: '--dev --peer --optional --exact --tilde --ignore-workspace-root-check' },
    remove: { ...OWN_DEPENDENCIES, offered: '--ignore-workspace-root-check' },
    upgrade: { ...ANY_DEPENDENCIES, offered: '--latest --exact --tilde --caret' },
    ...each('why outdated', ANY_DEPENDENCIES),
  },
};

/** For a command that works on the lock file, and so on every package's dependencies. */
const ALL_DEPENDENCIES: Form = { ...ANY_DEPENDENCIES, isForAllPackages: true, includesRoot: true };

/** Version 2 and later. */
export const MODERN_YARN: Launcher = {
  names: ['scripts', 'tools'],
  isOpen: true,
  menus: 'yarn',
  selectors: 'yarn',
  offered: '--cwd --version --help',
  hidesIndirectTools: true,
  sharesColonScripts: true,
  flags: flagRoles({
    'takes a value': '--require -j --jobs --mode',
    'selects packages': '--include --from',
    'excludes packages': '--exclude',
    'names the folder': '--cwd',
    'selects the root': '-T --top-level',
  }),
  commands: words(`add bin cache config constraints dedupe dlx exec explain info init install link node npm pack patch
    patch-commit plugin rebuild remove run search set stage unlink unplug up upgrade-interactive version why workspace
    workspaces`),
  aliases: words('create help'),
  forms: {
    exec: { names: ['tools'] },
    run: { names: ['scripts', 'tools'], offered: '--top-level --binaries-only --inspect --inspect-brk' },
    workspace: { names: ['packages'] },
    workspaces: {
      names: [],
      forms: {
        focus: { names: ['packages'], runsSeveral: true },
        foreach: {
          names: ['scripts'],
          isForAllPackages: true,
          forms: { run: { names: ['scripts'] }, exec: { names: ['tools'] } },
        },
      },
    },
    install: { ...FLAGS_ONLY, offered: '--immutable --immutable-cache --check-cache --inline-builds --mode' },
    add: { ...FLAGS_ONLY, offered: '--dev --peer --optional --exact --tilde --caret --interactive' },
    remove: { ...OWN_DEPENDENCIES, offered: '--all' },
    up: { ...ALL_DEPENDENCIES, offered: '--interactive --exact --tilde --caret --recursive' },
    ...each('why patch rebuild', ALL_DEPENDENCIES),
    ...each('info unplug', ANY_DEPENDENCIES),
  },
};
