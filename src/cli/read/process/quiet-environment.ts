const OFFLINE = {
  npm_config_offline: 'true',
  pnpm_config_offline: 'true',
  YARN_ENABLE_NETWORK: '0',
  COREPACK_ENABLE_NETWORK: '0',
  PIP_NO_INDEX: '1',
  UV_OFFLINE: '1',
  CARGO_NET_OFFLINE: 'true',
  GOPROXY: 'off',
};

const NO_UPDATE_CHECK = {
  NO_UPDATE_NOTIFIER: '1',
  npm_config_update_notifier: 'false',
  CHECKPOINT_DISABLE: '1',
  DENO_NO_UPDATE_CHECK: '1',
  GH_NO_UPDATE_NOTIFIER: '1',
  HOMEBREW_NO_AUTO_UPDATE: '1',
  PIP_DISABLE_PIP_VERSION_CHECK: '1',
  PM2_DISABLE_VERSION_CHECK: 'true',
  PM2_DISCRETE_MODE: 'true',
  PRISMA_HIDE_UPDATE_MESSAGE: '1',
  TURBO_NO_UPDATE_NOTIFIER: '1',
};

const NO_TELEMETRY = {
  DO_NOT_TRACK: '1',
  ASTRO_TELEMETRY_DISABLED: '1',
  AZURE_CORE_COLLECT_TELEMETRY: '0',
  CYPRESS_CRASH_REPORTS: '0',
  DOTNET_CLI_TELEMETRY_OPTOUT: '1',
  EXPO_NO_TELEMETRY: '1',
  GATSBY_TELEMETRY_DISABLED: '1',
  HOMEBREW_NO_ANALYTICS: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  NG_CLI_ANALYTICS: 'false',
  NUXT_TELEMETRY_DISABLED: '1',
  STORYBOOK_DISABLE_TELEMETRY: '1',
  TURBO_TELEMETRY_DISABLED: '1',
  VERCEL_TELEMETRY_DISABLED: '1',
  WRANGLER_SEND_METRICS: 'false',
  YARN_ENABLE_TELEMETRY: '0',
};

const NO_HELPERS = { NX_DAEMON: 'false', PAGER: 'cat', MANPAGER: 'cat', GIT_PAGER: 'cat' };

/** `env` with the usual switches that keep a program off the network, and `more`. */
export function quietEnvironment(env: NodeJS.ProcessEnv, more: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  const ours = { ...OFFLINE, ...NO_UPDATE_CHECK, ...NO_TELEMETRY, ...NO_HELPERS, ...more };
  // npm, and all of Windows, ignore the case of a name.
  const taken = new Set(Object.keys(ours).map((name) => name.toUpperCase()));
  return { ...Object.fromEntries(Object.entries(env).filter(([name]) => !taken.has(name.toUpperCase()))), ...ours };
}

/** Shells and package managers set these to the user's folder or project, and tools prefer them to their cwd. */
const USER_FOLDER = /^(?:OLDPWD|INIT_CWD|PROJECT_CWD|npm_config_local_prefix|npm_package_json|GIT_DIR|GIT_WORK_TREE)$/i;

/** `env` for a start in an empty folder. */
export function withoutUserFolder(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(env).filter(([name]) => !USER_FOLDER.test(name)));
}
