import { PROGRAMS } from './programs.js';

// A case is a line, at whose end TAB is pressed. Whatever the shell made of it alone, it must make of it with
// Tabwright. The only exceptions are the lines in BETTER, below.

/** Words that a shell completes by itself, wherever they stand. */
const WORDS = [
  'not',
  './not',
  'doc',
  'docs/gu',
  '../shared/da',
  '/etc/passw',
  'tw',
  '"tw',
  "'two w",
  '.hid',
  'rep',
  'key=v',
  'at:c',
  '~/let',
  '~/letters/fi',
  '~roo',
  '$HOME/let',
  '"$HOME/let',
  '$SHARED_FOLDER/da',
  '$env:SHARED_FOLDER/da',
  '$SHARED_FO',
  '$env:SHARED_FO',
  '*.tx',
  'not*',
];
const FEW_WORDS = ['not', './not', '~/let', '$HOME/let', '$SHARED_FO'];
const REDIRECTIONS = ['> not', '>not', '>> docs/gu', '2> not', '< not', '> ~/let', '> out.log not'];
const OTHER_COMMANDS = ['| cat not', '&& cat not', '$(cat not', '$(cat docs/gu', '| sor'];
const FLAG_VALUES = ['not', './not', '~/let', '$HOME/let'].flatMap((word) => [`--config ${word}`, `--config=${word}`]);

const after = (start, ends) => ends.map((end) => `${start} ${end}`);

/** Every program's table is walked by the same script, so only the first gets the long list of words. */
function programCases(name, index) {
  return [
    ...after(`${name} open`, index === 0 ? [...WORDS, ...OTHER_COMMANDS] : FEW_WORDS),
    ...after(`${name} open`, [...REDIRECTIONS, ...FLAG_VALUES, '-- not', '--quiet not', '--unknown=./not']),
    ...after(`${name} open`, ['--out-dir doc', '--out-dir=doc', '--url ./not', '--mode > not', '--mode $SHARED_FO']),
    ...after(`${name} wrap`, [...FEW_WORDS, 'notes.txt docs/gu', '-- not']),
    ...after(name, ['> not', '--config not']),
    ...after(`${name} open`, ['--mode no', '--out-dir not']),
  ];
}

const LAUNCHER_CASES = [
  ...after('npm', ['inst', 'install --save-d', 'install ./doc', 'install ~/let', 'run de', '--prefix doc']),
  ...after('npm', ['--prefix=doc', 'install $SHARED_FO', 'test > not', 'run dev -- > not', 'run substituted -- not']),
  ...after('yarn', ['inst', 'add ./doc', 'run de', '--cwd doc', 'dev > not', './doc']),
  ...after('pnpm', ['add ./doc', '-C doc', 'exec cat not']),
  ...after('bun', ['not', './not', 'run docs/gu', '~/let']),
  ...after('npx', ['./not', '~/let', '$SHARED_FO', '> not']),
  ...after('npx absent', [...WORDS, ...REDIRECTIONS, ...FLAG_VALUES]),
  ...after('npx lathe serve', ['> not', '$SHARED_FO', '--branch ./not', '--branch=./not', '--branch ~/let']),
];

const UNRELATED_CASES = [
  ...after('git', ['chec', 'checkout tru', 'add not', 'log --onel', 'log > not']),
  ...after('cat', FEW_WORDS),
  ...after('cd', ['doc']),
  ...after('ls', ['--colo']),
];

export const CASES = [...PROGRAMS.flatMap(programCases), ...LAUNCHER_CASES, ...UNRELATED_CASES];

/** Where Tabwright may differ from the shell: the end of a line, what exactly it becomes, and why that is no loss. */
export const BETTER = [
  { end: '--mode no', becomes: '--mode normal', why: 'the flag has choices, and a file is none of them' },
  { end: '--out-dir not', becomes: '--out-dir not', why: 'the flag takes a folder, and only a file matches' },
  { end: '"$HOME/let', becomes: '"$HOME/letters/"', why: 'it is the same folder, and the line can be run as it is' },
  { end: ' $SHARED_FO', becomes: ' $SHARED_FOLDER/', why: 'the variable names a folder, as plain bash also shows' },
  { end: ' key=v', becomes: ' key=value.txt', why: "it is the file's name, which bash-completion garbles" },
];
