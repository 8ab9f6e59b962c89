import type { Yargs } from './internals.js';
import type { Position, Watcher } from './watch.js';

const loadHelp = (): typeof import('./help.js') => require('./help.js');

/** Routes help and usage errors to the renderer, which is loaded only when one is shown. */
export function routeHelp(yargs: Yargs, watcher: Watcher): void {
  const usage = yargs.getInternalMethods().getUsageInstance();
  const logger = yargs.getInternalMethods().getLoggerInstance();
  const { help, showHelp, fail } = usage;
  let isForStderr = false;
  let hasShownHelp = false;
  let cached: Position | undefined;

  // yargs renders help after every subcommand, in case an async handler asks later. A snapshot serves as well.
  usage.cacheHelpMessage = (): void => {
    const { trail, level } = watcher.position();
    cached = { trail, level: { ...level, texts: watcher.texts() } };
  };
  usage.clearCachedHelpMessage = (): void => {
    cached = undefined;
  };
  usage.hasCachedHelpMessage = (): boolean => cached !== undefined;
  usage.help = (): string =>
    loadHelp().help(yargs, cached ?? watcher.position(), watcher.args, isForStderr ? process.stderr : process.stdout) ??
    help();
  usage.showHelp = (level): void => {
    [isForStderr, hasShownHelp] = [!level || level === 'error', true];
    try {
      showHelp(level);
    } finally {
      isForStderr = false;
    }
  };
  // yargs logs the message only where the host has no handler of its own.
  usage.fail = (message, cause): void => {
    const { error } = logger;
    hasShownHelp = false;
    logger.error = (...parts): void => {
      if (!message || parts[0] !== message) error(...parts);
      else error(loadHelp().usageError(yargs, watcher.position(), watcher.args, message, hasShownHelp));
    };
    try {
      fail(message, cause);
    } finally {
      logger.error = error;
    }
  };
}
