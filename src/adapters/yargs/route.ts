import { failOpen } from '../../host/fail-open.js';
import { printHelp } from '../../host/host.js';
import { settingsOf } from '../../host/stored-settings.js';
import type { Stream } from '../../terminal/detect.js';
import type { Position, Watcher } from './entered-commands.js';
import { loadHelp } from './host.js';
import { hasCallback, isOwnHelpPrinter, loggerOf, usageOf, type Yargs } from './internals.js';

/** Routes help and usage errors to the renderer, which is loaded only when one is shown. */
export function routeHelp(yargs: Yargs, watcher: Watcher): void {
  const usage = usageOf(yargs);
  const logger = loggerOf(yargs);
  const { help, showHelp, fail } = usage;
  let hasShownHelp = false;
  let cached: Position | undefined;

  const loggedTo = (stream: Stream): Stream | undefined => (hasCallback(yargs) ? undefined : stream);
  const page = (printedTo?: Stream): string =>
    failOpen(() => loadHelp().help(yargs, cached ?? watcher.position(), watcher.args, printedTo)) ?? help();

  // yargs renders help after every subcommand, in case an async handler asks later. We save a snapshot instead.
  usage.cacheHelpMessage = (): void => {
    const { trail, level } = watcher.position();
    cached = { trail, level: { ...level, texts: watcher.texts() } };
  };
  usage.clearCachedHelpMessage = (): void => {
    cached = undefined;
  };
  usage.hasCachedHelpMessage = (): boolean => cached !== undefined;
  usage.help = (): string => page();
  const showPage = (level: unknown): void => {
    if (level === 'log' || level === 'error') {
      logger[level](page(loggedTo(level === 'log' ? process.stdout : process.stderr)));
    } else if (typeof level === 'function' && isOwnHelpPrinter(level)) {
      level(page(loggedTo(process.stdout)));
    } else if (typeof level === 'function') {
      // A host's function gets plain text. If it passes that on to the logger, the page is rendered again, styled.
      const text = page();
      const { log } = logger;
      logger.log = (...parts): void =>
        parts[0] === text && loggedTo(process.stdout) ? log(page(process.stdout)) : log(...parts);
      try {
        level(text);
      } finally {
        logger.log = log;
      }
    } else showHelp(level);
  };
  // The pager takes the place of the logger's call, because yargs exits right after that call.
  usage.showHelp = (level = 'error'): void => {
    hasShownHelp = true;
    const { log } = logger;
    logger.log = (...parts): void => {
      printHelp(settingsOf(yargs), () => log(...parts));
      const note = failOpen(() =>
        loadHelp().strayNote(yargs, watcher.position(), watcher.args, loggedTo(process.stderr)),
      );
      if (note) logger.error(note);
    };
    try {
      showPage(level);
    } finally {
      logger.log = log;
    }
  };
  // yargs logs the message only where the host has no handler of its own. It is held back until yargs has either gone
  // on to the hint of `showHelpOnFail`, which has no getter, or come to its end.
  usage.fail = (message, cause): void => {
    hasShownHelp = false;
    const [{ error }, { exit }] = [logger, yargs];
    let isHeld = false;
    const release = (hasHint: boolean): void => {
      if (!isHeld) return;
      isHeld = false;
      const failure = { message: String(message), showsHelp: hasShownHelp, hasHint };
      const ours = (): string =>
        loadHelp().usageError(yargs, watcher.position(), watcher.args, failure, loggedTo(process.stderr));
      error(failOpen(ours) ?? failure.message);
    };
    logger.error = (...parts): void => {
      release(true);
      isHeld = Boolean(message) && parts[0] === message;
      if (!isHeld) error(...parts);
    };
    yargs.exit = (...args): void => {
      release(false);
      exit.apply(yargs, args);
    };
    try {
      fail(message, cause);
    } finally {
      [logger.error, yargs.exit] = [error, exit];
      release(false);
    }
  };
}
