import { ANY_DEPENDENCIES, each, FLAGS_ONLY, flagRoles, type Launcher, OWN_DEPENDENCIES, words } from './grammar.js';

export const BUN: Launcher = {
  names: ['scripts', 'tools', 'files'],
  dashes: 'dropped',
  isOpen: true,
  selectors: 'bun',
  flags: flagRoles({
    'takes a value': `-r --preload --require --import -e --eval -p --print --package --define -l --loader --env-file
      --shell --port --conditions --elide-lines --tsconfig-override --install --title --drop --feature --registry -d`,
    'names the folder': '--cwd',
    'selects packages': '-F --filter',
    'selects all packages': '--workspaces',
    'leaves the project': '-g --global',
  }),
  commands: words(`add audit build check create dedupe exec fmt info init install link outdated patch pm prune publish
    remove repl run test unlink update upgrade why x`),
  aliases: words('a c ci completions deploy help i rm whoami'),
  yieldsToScripts: words('check fmt'),
  packageCommands: [],
  forms: {
    run: { names: ['scripts', 'tools', 'files'], dashes: 'dropped' },
    x: { names: ['tools'] },
    ...each('remove rm', OWN_DEPENDENCIES),
    ...each('update why outdated patch', ANY_DEPENDENCIES),
    ...each('add a install i', FLAGS_ONLY),
  },
};

export const BUNX: Launcher = {
  names: ['tools'],
  selectors: 'bun',
  flags: flagRoles({
    'takes a value': '-p --package --env-file --registry --minimum-release-age --ca --cafile',
    'names the folder': '--cwd',
  }),
  commands: [],
  aliases: [],
};
