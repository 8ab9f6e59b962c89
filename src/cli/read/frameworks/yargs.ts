import { hostOf } from '../../../adapters/yargs/host.js';
import {
  CONSTRUCTOR_FIELD,
  captureLevel,
  runnerKey,
  whyUnsupported,
  type Yargs,
} from '../../../adapters/yargs/internals.js';
import type { Handler, Level } from '../../../adapters/yargs/level.js';
import type { Host, TreeNode } from '../../../host/host.js';
import { isThenable } from '../../../spec/thenable.js';
import { type CaughtParse, hasHelpWord, type Interceptor, replaceMethod } from './interceptor.js';

const EMPTY_FUNCTION = /^(\(\)\s*=>|function\s*\w*\s*\(\))\s*\{\s*\}$/;

/** Whether a command has no builder and an empty handler, so that another part of the program must handle it. */
function isStub(command: Handler | undefined): boolean {
  if (!command || typeof command.builder === 'function' || Object.keys(command.builder).length > 0) return false;
  return EMPTY_FUNCTION.test(String(Reflect.get(command, 'handler')));
}

function declaresHelp({ options, descriptions }: Level): boolean {
  return (
    'help' in options.key ||
    Object.values(options.alias).some((aliases) => aliases.includes('help')) ||
    ['h', '?', 'usage'].some((key) => /help|usage/i.test(descriptions[key] ?? ''))
  );
}

/** Some builders print help and exit when they see our `--help`. Each that fails gets a second try without it. */
function withSecondTries(node: TreeNode): TreeNode {
  const { open } = node;
  const children = node.children.map(withSecondTries);
  if (!open) return { ...node, children };
  const attempt = (onError: (error: unknown) => TreeNode | PromiseLike<TreeNode>): TreeNode | PromiseLike<TreeNode> => {
    try {
      const opened = open();
      return isThenable(opened)
        ? (opened as PromiseLike<TreeNode>).then(withSecondTries, onError)
        : withSecondTries(opened as TreeNode);
    } catch (error) {
      return onError(error);
    }
  };
  const withoutHelp = (error: unknown): TreeNode | PromiseLike<TreeNode> => {
    const { argv } = process;
    const restore = (): void => {
      process.argv = argv;
    };
    process.argv = argv.filter((word) => word !== '--help');
    const opened = attempt(() => {
      restore();
      throw error;
    });
    if (isThenable(opened)) return Promise.resolve(opened).finally(restore);
    restore();
    return opened;
  };
  return { ...node, children, open: () => attempt(withoutHelp) };
}

/** `level` is the root's, and `words` are what the parse was given. */
export function yargsParse(program: object, host: Host, level: Level, words: unknown): CaughtParse {
  const { handlers } = level;
  const answersHelp = hasHelpWord(words) && declaresHelp(level);
  return {
    program,
    host: { ...host, readTree: (withHelpText) => withSecondTries(host.readTree(withHelpText)) },
    whenToParseFor: ([name = '']) =>
      !answersHelp && (Object.keys(handlers).length === 0 || isStub(handlers[name])) ? 'only if confined' : undefined,
    lateCommands: () =>
      Object.keys(handlers)
        .filter((name) => name !== '$0' && isStub(handlers[name]))
        .map((name) => ({ path: [name] })),
  };
}

export const interceptor: Interceptor = {
  name: 'yargs',
  field: CONSTRUCTOR_FIELD,
  signature: '__yargsString__',
  intercept(instance, onParse) {
    if (!('getInternalMethods' in instance)) return;
    replaceMethod<Yargs>(
      Object.getPrototypeOf(instance),
      runnerKey(instance) ?? 'parse',
      (original) =>
        function run(...args): unknown {
          const [words, , isFromCommand, , isForHelp] = args;
          if (isFromCommand === true || whyUnsupported(this)) return original.apply(this, args);
          const parse = { ...yargsParse(this, hostOf(this), captureLevel(this), words), isForHelp: isForHelp === true };
          return onParse(parse) === 'skip' ? { _: [], $0: this.$0 } : original.apply(this, args);
        },
    );
  },
};
