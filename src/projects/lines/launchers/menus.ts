// What TAB offers below a launcher's commands. This is built into the hook's libraries, so no host carries it.
// A field test holds every word against the real launchers.

/** Each subcommand, flag or value, with its description. A flag that ends in `=` takes a value. */
export type Menu = Readonly<Record<string, string>>;

/**
 * A key is a command's words. With a flag after them, it has that flag's values; a flag alone has them for every
 * command. A flag with an empty description has the one in `descriptions.ts`.
 */
export type Menus = Readonly<Record<string, Menu>>;

const plain = (names: string): Menu => Object.fromEntries(names.split(' ').map((name) => [name, '']));

const CONFIG = { get: 'Print a setting', set: 'Change a setting', delete: 'Remove a setting', list: 'Print all' };
const PKG = {
  get: 'Print a field of package.json',
  set: 'Change a field',
  delete: 'Remove a field',
  fix: 'Correct common mistakes',
};
const BUMPS = {
  major: '1.2.3 to 2.0.0',
  minor: '1.2.3 to 1.3.0',
  patch: '1.2.3 to 1.2.4',
  premajor: '1.2.3 to 2.0.0-0',
  preminor: '1.2.3 to 1.3.0-0',
  prepatch: '1.2.3 to 1.2.4-0',
  prerelease: '1.2.4-0 to 1.2.4-1',
};
const GIT_BUMPS = { ...BUMPS, 'from-git': 'Take the latest tag' };
const OWNERS = { add: 'Add an owner', rm: 'Remove an owner', ls: 'List the owners' };
const AS_JSON = { '--json': 'Print JSON' };
const DEPTH = { '--depth=': 'Go this many levels down' };
const AUDIT_LEVEL = { '--audit-level=': 'Fail only from this severity up' };
const PUBLISH = {
  '--access=': 'Say who may install it',
  '--tag=': 'Publish under this tag',
  '--otp=': 'Give a one-time password',
  '--dry-run': '',
};
const ACCESS = plain('public restricted');

const NPM: Menus = {
  access: { list: 'List packages or people', get: 'Print the access', set: 'Change it', ...plain('grant revoke') },
  audit: {
    fix: 'Update what is vulnerable',
    signatures: "Check the registry's signatures",
    ...AUDIT_LEVEL,
    ...AS_JSON,
    ...plain('--omit --dry-run --force'),
  },
  'audit fix': plain('--omit --dry-run --force --package-lock-only'),
  cache: { add: 'Add a package', clean: 'Empty it', ls: 'List it', verify: 'Check it, and drop what is unused' },
  'cache clean': plain('--force'),
  config: { ...CONFIG, edit: 'Open the settings in an editor', fix: 'Repair invalid settings' },
  'dist-tag': { add: 'Tag a version', rm: 'Remove a tag', ls: 'List the tags' },
  ls: { '--all': 'Show indirect dependencies too', ...DEPTH, ...AS_JSON, ...plain('--global --omit --workspace') },
  org: { set: 'Add a member, or change a role', rm: 'Remove a member', ls: 'List the members' },
  outdated: { ...AS_JSON, ...plain('--global --workspace') },
  owner: OWNERS,
  pkg: PKG,
  profile: plain('get set enable-2fa disable-2fa'),
  publish: { ...PUBLISH, '--provenance': 'Say where it was built', ...plain('--workspace --workspaces') },
  team: plain('create destroy add rm ls'),
  token: plain('create list revoke'),
  version: { ...GIT_BUMPS, '--preid=': 'Name the prerelease', '--no-git-tag-version': 'Make no commit or tag' },
  'publish --access': ACCESS,
  'audit --audit-level': plain('info low moderate high critical none'),
  '--include': plain('prod dev optional peer'),
  '--omit': plain('dev optional peer'),
};

const PNPM: Menus = {
  audit: { '--fix': 'Replace what is vulnerable', ...AUDIT_LEVEL, ...AS_JSON, ...plain('--prod --dev') },
  cache: {
    delete: "Delete packages' metadata",
    list: 'List the cached packages',
    'list-registries': 'List the cached registries',
    view: "Show a package's metadata",
  },
  config: CONFIG,
  env: { use: 'Install a version of Node, and use it', list: 'List versions', remove: 'Remove a version' },
  list: { ...DEPTH, ...AS_JSON, ...plain('--prod --dev --global --recursive --filter') },
  outdated: { '--compatible': 'Keep to the saved ranges', ...plain('--prod --dev --recursive --filter') },
  pkg: PKG,
  publish: { ...PUBLISH, '--no-git-checks': 'Publish from any branch and state', ...plain('--recursive --filter') },
  store: {
    add: 'Add packages to the store',
    path: 'Print where it is',
    prune: 'Delete the packages that no project uses',
    status: 'Look for changed packages',
  },
  version: BUMPS,
  why: { ...DEPTH, ...AS_JSON, ...plain('--prod --dev --recursive --filter') },
  'audit --audit-level': plain('low moderate high critical'),
  'publish --access': ACCESS,
  '--reporter': plain('default append-only ndjson silent'),
};

const CLASSIC_YARN: Menus = {
  cache: { clean: 'Empty it', dir: 'Print where it is', list: 'List it' },
  config: { ...CONFIG, current: 'Print the settings in effect' },
  global: plain('add bin dir list remove upgrade upgrade-interactive'),
  licenses: { list: 'List the licences', 'generate-disclaimer': 'Print their texts' },
  policies: { 'set-version': "Fix the project's version of Yarn" },
  workspaces: { info: 'Show how the packages depend on each other', run: 'Run a script in every package' },
};

const SINCE = { '--since': 'Only the packages that have changed', '--no-private': 'Leave out private packages' };
const SCOPE = { '--scope=': "Use this scope's registry", '--publish': 'Use the registry for publishing' };

const MODERN_YARN: Menus = {
  cache: { clean: 'Empty it' },
  'cache clean': { '--mirror': 'Empty the global cache instead', '--all': 'Empty both caches' },
  config: { get: CONFIG.get, set: CONFIG.set, unset: CONFIG.delete, ...AS_JSON },
  'config set': { '--home': "Change the user's settings", '--json': 'Read the value as JSON' },
  constraints: { '--fix': 'Mend what can be mended', ...AS_JSON },
  dedupe: { '--check': 'Change nothing, and fail if there are duplicates', '--mode': '' },
  dlx: { '--package=': '', '--quiet': "Print only the tool's output" },
  explain: { 'peer-requirements': 'Explain the peer dependencies' },
  info: { '--recursive': 'Include indirect dependencies', '--all': '', ...AS_JSON },
  npm: {
    audit: 'Look for known vulnerabilities',
    info: 'Describe a package of the registry',
    login: 'Log in to the registry',
    logout: 'Log out of the registry',
    publish: 'Upload the package to the registry',
    stage: 'Review staged versions',
    tag: "Manage a package's tags",
    whoami: 'Print who is logged in',
  },
  'npm audit': {
    '--all': '',
    '--recursive': 'Include indirect dependencies',
    '--environment=': 'Look only at this kind of dependency',
    '--severity=': 'Report only from this severity up',
    '--exclude=': 'Leave out these packages',
    '--no-deprecations': 'Do not report deprecated packages',
    ...AS_JSON,
  },
  'npm audit --severity': plain('info low moderate high critical'),
  'npm info': { '--fields=': 'Print only these fields', ...AS_JSON },
  'npm login': SCOPE,
  'npm logout': SCOPE,
  'npm publish': {
    ...PUBLISH,
    '--provenance': 'Say where it was built',
    '--tolerate-republish': 'Do not fail if the version exists',
  },
  'npm publish --access': ACCESS,
  'npm stage': plain('approve list reject'),
  'npm tag': { add: 'Tag a version', list: 'List the tags', remove: 'Remove a tag' },
  'npm whoami': SCOPE,
  plugin: {
    check: 'Look for plug-ins that have changed',
    import: 'Install a plug-in',
    list: 'List the official plug-ins',
    remove: 'Remove a plug-in',
    runtime: 'List the active plug-ins',
  },
  set: { resolution: "Override a dependency's version", version: "Fix the project's version of Yarn" },
  'set version': plain('stable canary latest classic'),
  version: {
    ...BUMPS,
    apply: 'Apply the deferred changes',
    check: 'Look for packages that need a new version',
    '--deferred': 'Only note the change',
  },
  why: { '--recursive': 'Show the path from each package', ...AS_JSON },
  workspaces: {
    focus: 'Install only what some packages need',
    foreach: 'Run a command in several packages',
    list: 'List the packages',
  },
  'workspaces focus': plain('--all --production'),
  'workspaces foreach': {
    run: 'Run a script',
    exec: 'Run a command',
    '--all': '',
    '--recursive': 'Follow dependencies from this package',
    '--worktree': 'Apply to the packages below this one',
    '--from': 'Start from these packages',
    '--include': 'Only these packages',
    '--exclude': 'Leave out these packages',
    '--parallel': '',
    '--interlaced': "Print each package's output as it comes",
    '--jobs=': 'Run at most this many at once',
    '--topological': 'Wait for dependencies',
    '--topological-dev': 'Wait for development dependencies too',
    '--verbose': '',
    '--dry-run': 'Show what would run',
    ...SINCE,
  },
  'workspaces list': { '--recursive': 'Follow dependencies', '--verbose': '', ...SINCE, ...AS_JSON },
  '--mode': { 'skip-build': 'Run no build scripts', 'update-lockfile': 'Write only the lock file' },
};

const BUN: Menus = {
  pm: {
    bin: 'Print where the executables are',
    cache: 'Print where the cache is, or manage it',
    'default-trusted': 'List the packages whose scripts run by default',
    diff: 'Compare two versions of a package',
    fetch: 'Fill the cache',
    hash: "Print the lock file's hash",
    licenses: 'List the licences',
    ls: 'List the installed packages',
    migrate: 'Convert another lock file',
    pack: 'Make a tarball of the package',
    pkg: 'Read or change package.json',
    scan: 'Look for known vulnerabilities',
    trust: "Let a dependency's scripts run",
    untrusted: 'List the dependencies whose scripts do not run',
    version: "Change the package's version",
    view: 'Describe a package of the registry',
    whoami: 'Print who is logged in',
    why: 'Explain why a package is installed',
  },
  'pm cache': { rm: 'Empty it', prune: 'Delete old packages', ...plain('pack unpack') },
  'pm pkg': PKG,
  'pm version': GIT_BUMPS,
  publish: PUBLISH,
};

export const menus = { npm: NPM, pnpm: PNPM, 'yarn 1': CLASSIC_YARN, yarn: MODERN_YARN, bun: BUN };
