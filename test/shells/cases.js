import { AWKWARD } from '../fixtures/awkward.js';

// In a line, ↹ is a TAB and ← moves the cursor. `args` is what the program then receives.
// A case with `asks` needs the program; in a shell that has a walker, one with `runs` starts a command of the spec,
// and any other no process.

const POSIX = ['bash', 'zsh'];
const UNIX = ['bash', 'zsh', 'fish'];
const WALKERS = [...UNIX, 'powershell'];
const ADDS_SPACE = [...UNIX, 'nushell', 'elvish'];
const NESTED = ['commander', 'yargs'];
const LIVE = { frameworks: ['commander'], shells: WALKERS };
const COMMANDER = { frameworks: ['commander'] };
const ASKS = { ...COMMANDER, asks: true };
const RUNS = { ...LIVE, runs: true };

export const FILES = [
  'notes.md',
  'notes.txt',
  'site.toml',
  'site.yaml',
  'my file.txt',
  "it's.txt",
  'docs/guide.md',
  'docs/gulp.js',
  'a:b.txt',
  'dotted',
];
export const HOME_FILES = ['homely file.toml', 'solo.txt'];

const inserts = (name, line, args, more) => ({ name, line: `app ${line}`, args, ...more });

export const INSERTIONS = [
  inserts('a command', 'bui↹', ['build']),
  inserts('a space after a command', 'bui↹X', ['build', 'X'], { shells: ADDS_SPACE }),
  inserts('an alias, where the name does not match', 'mak↹', ['make']),
  inserts('a flag after an alias', 'make --mod↹', ['make', '--mode']),
  inserts('a command with a colon', 'db:m↹', ['db:migrate']),
  inserts('a command with an emoji', '🚀↹', ['🚀launch']),
  inserts('a nested command', 'remote ad↹', ['remote', 'add'], { frameworks: NESTED }),
  inserts('a flag of a nested alias', 'remote rm --pr↹', ['remote', 'rm', '--prune'], { frameworks: NESTED }),
  inserts('the operand of help', 'help bun↹', ['help', 'bundle'], { frameworks: ['commander'] }),
  inserts('no hidden command after help', 'help intern↹', ['help', 'intern'], { frameworks: ['commander'] }),
  inserts('the completion command', 'completion inst↹', ['completion', 'install']),
  inserts('a shell of the completion command', 'completion install fi↹', ['completion', 'install', 'fish']),
  inserts('no hidden command', 'intern↹', ['intern']),
  inserts('a flag of a hidden command', 'internal --verb↹', ['internal', '--verbose']),
  inserts('a command after a flag', '-v bui↹', ['-v', 'build']),
  inserts('an inherited flag', 'build --verb↹', ['build', '--verbose']),
  inserts('a negated flag', 'build --no-c↹', ['build', '--no-color']),
  inserts('no hidden flag', 'build --secr↹', ['build', '--secr']),
  inserts('the value of a hidden flag', 'build --secret sw↹', ['build', '--secret', 'swordfish']),
  inserts('no used flag', 'build -m dev --mod↹', ['build', '-m', 'dev', '--mod'], { frameworks: ['commander'] }),
  inserts(
    'a used flag that the parser collects, if no other matches',
    'build -m dev --mod↹',
    ['build', '-m', 'dev', '--mode'],
    {
      frameworks: ['yargs', 'cac'],
    },
  ),
  inserts('a repeatable flag again', 'build --tag x --ta↹', ['build', '--tag', 'x', '--tag']),
  inserts('no conflicting flag', 'build --yaml --jso↹', ['build', '--yaml', '--jso']),
  inserts('no flag after --', 'build -- --mod↹', ['build', '--', '--mod']),
  inserts('a value after a space', 'build --mode d↹', ['build', '--mode', 'dev']),
  inserts('a value after a short flag', 'build -m pro↹', ['build', '-m', 'prod']),
  inserts('a value after =', 'build --mode=pre↹', ['build', '--mode=preview']),
  inserts('an operand', 'build ap↹', ['build', 'api']),
  inserts('an operand after a value that is a command', 'build --input bundle ap↹', [
    'build',
    '--input',
    'bundle',
    'api',
  ]),
  inserts('an operand after --flag=value', 'build --mode=dev ap↹', ['build', '--mode=dev', 'api']),
  inserts('the second operand', 'build api not↹', ['build', 'api', 'notes.md']),
  inserts('a variadic operand again', 'build api x y not↹', ['build', 'api', 'x', 'y', 'notes.md']),
  inserts('a value after a cluster', 'build -qm pro↹', ['build', '-qm', 'prod']),
  inserts('a value inside a short flag', 'build -mpro↹', ['build', '-mprod'], { frameworks: ['commander'] }),
  inserts('a comma list item', 'build --only js,c↹', ['build', '--only', 'js,css']),
  inserts('a comma list after =', 'build --only=js,h↹', ['build', '--only=js,html']),
  inserts('the one item that is left', 'build --only js,css,↹', ['build', '--only', 'js,css,html']),
  inserts('no space in a comma list', 'build --only j↹,c↹', ['build', '--only', 'js,css']),
  inserts('no space with noSpace', 'build --key us↹X', ['build', '--key', 'userX']),
  inserts('a space beside noSpace', 'build --key wh↹X', ['build', '--key', 'whole', 'X'], { shells: ADDS_SPACE }),
  inserts('a file', 'build --input dot↹', ['build', '--input', 'dotted']),
  inserts('a file with a space', 'build --input my↹', ['build', '--input', 'my file.txt']),
  inserts('a file with a quote', 'build --input it↹', ['build', '--input', "it's.txt"]),
  inserts('a file with a colon', 'build --input a:↹', ['build', '--input', 'a:b.txt'], {
    shells: [...POSIX, 'powershell', 'nushell', 'elvish'],
  }),
  inserts('a file in an open quote', 'build --input "my f↹', ['build', '--input', 'my file.txt']),
  inserts('a file after =', 'build --input=dot↹', ['build', '--input=dotted']),
  inserts('a file by extension', 'build --config si↹', ['build', '--config', 'site.toml']),
  inserts('a file by extension after =', 'build --config=si↹', ['build', '--config=site.toml']),
  inserts('a folder, then a file by extension', 'build api doc↹gu↹', ['build', 'api', 'docs/guide.md']),
  inserts('no file of another extension', 'build --config dot↹', ['build', '--config', 'dot']),
  inserts('no file after a colon in the word', 'build --config x:si↹', ['build', '--config', 'x:si']),
  inserts('no file after an = in the word', 'build --config x=si↹', ['build', '--config', 'x=si']),
  inserts('a file with a colon after =', 'build --input=a:↹', ['build', '--input=a:b.txt']),
  inserts('a file under ~', 'build --input ~/sol↹', ['build', '--input', '$HOME/solo.txt']),
  inserts('a file by extension under ~', 'build --config ~/homel↹', ['build', '--config', '$HOME/homely file.toml']),
  inserts('a file under $HOME', 'build --input $HOME/homel↹', ['build', '--input', '$HOME/homely file.toml'], {
    shells: WALKERS,
  }),
  inserts('a folder by its placeholder', 'build --out do↹X', ['build', '--out', 'docs/X']),
  inserts('no file for a number', 'build --port dot↹', ['build', '--port', 'dot']),
  inserts('no file among choices', 'build --mode dot↹', ['build', '--mode', 'dot']),
  inserts('no file among commands', 'dot↹', ['dot'], { frameworks: ['commander'] }),
  inserts('a file among commands, where the parser accepts one', 'dot↹', ['dotted'], { frameworks: ['yargs', 'cac'] }),
  inserts('a shared prefix', 'build --stem my↹t↹', ['build', '--stem', 'my file two'], { shells: UNIX }),
  inserts('no half escape in a shared prefix', 'build --stem x↹', ['build', '--stem', 'x'], { shells: ['bash'] }),
  inserts('inside double quotes', 'build --stem "my file o↹', ['build', '--stem', 'my file one']),
  inserts('inside single quotes', "build --stem 'my file o↹", ['build', '--stem', 'my file one']),
  inserts('after an escaped space', 'build --stem my\\ file\\ o↹', ['build', '--stem', 'my file one'], {
    shells: UNIX,
  }),
  inserts('after a final backslash', 'build --text a1\\↹', ['build', '--text', 'a1 two words'], { shells: POSIX }),
  inserts('after quoted words', `'build' "--mode" d↹`, ['build', '--mode', 'dev']),
  inserts('after a value with spaces', 'build --input "a b c" ap↹', ['build', '--input', 'a b c', 'api']),
  inserts('only by the text before the cursor', 'build --mode d -q←←←↹', ['build', '--mode', 'dev', '-q']),
  inserts('after a redirection', 'build > /dev/null ap↹', ['build', 'api'], { shells: [...WALKERS, 'elvish'] }),
  inserts('from a predictor', 'build --noisy q↹', ['build', '--noisy', 'quiet'], { asks: true }),
  inserts('from a predictor after =', 'build --noisy=q↹', ['build', '--noisy=quiet'], { asks: true }),
  inserts('nothing from a predictor that fails', 'build --broken dot↹', ['build', '--broken', 'dot'], { asks: true }),
  inserts('one of 10,000 candidates', 'build --many item9999↹', ['build', '--many', 'item9999x'], { asks: true }),
  inserts(
    'what a predictor makes of the line',
    `make web -m dev --input 'a"é b' --context bui↹`,
    ['make', 'web', '-m', 'dev', '--input', 'a"é b', '--context', 'build.dev.a"é b.web.end'],
    { asks: true },
  ),
  inserts('a line of a command, as text', 'live --branch my↹', ['live', '--branch', 'my $(touch pwned) *'], RUNS),
  inserts('a line of a command after =', 'live --branch=mai↹', ['live', '--branch=main'], RUNS),
  inserts('a line of a command in a comma list', 'live --branches main,m↹', ['live', '--branches', 'main,mint'], RUNS),
  inserts('a required flag on an empty word', 'live ↹', ['live', '--zone'], LIVE),
  inserts('no required flag that is there', 'live --zone z ↹', ['live', '--zone', 'z'], LIVE),
  inserts('no hint', 'live --steps ↹↹↹7', ['live', '--steps', '7'], { ...LIVE, shells: UNIX }),
  inserts('no file for what is no path', 'live --url dot↹', ['live', '--url', 'dot'], LIVE),
  inserts('a file once it looks like a path', 'live --url ./dot↹', ['live', '--url', './dotted'], LIVE),
  inserts('a file beside a predictor', 'live --api sit↹', ['live', '--api', 'site.yaml'], ASKS),
  inserts("a predictor's value beside files", 'live --api sig↹', ['live', '--api', 'sigma'], ASKS),
  inserts('a file beside a list', 'live --from dot↹', ['live', '--from', 'dotted'], COMMANDER),
  inserts('a listed value beside files', 'live --from dock↹', ['live', '--from', 'docker'], COMMANDER),
  inserts('a path in place of a listed value', 'build ./dot↹', ['build', './dotted']),
  inserts("a path in place of a predictor's value", 'build --noisy ~/sol↹', ['build', '--noisy', '$HOME/solo.txt'], {
    asks: true,
  }),
  inserts("a path in place of a cached predictor's value", 'live --kept ./dot↹', ['live', '--kept', './dotted'], ASKS),
  inserts("a path in place of a command's line", 'live --branch ./dot↹', ['live', '--branch', './dotted'], RUNS),
  inserts("a path in place of the extras' choices", 'build --secret ./dot↹', ['build', '--secret', './dotted']),
  inserts("no path among the parser's choices", 'build --mode ./dot↹', ['build', '--mode', './dot'], {
    frameworks: NESTED,
  }),
  inserts('a space after a cluster', 'build -qm↹pro↹', ['build', '-qm', 'prod'], { shells: ADDS_SPACE }),
  { name: 'after &&', line: 'true && app bui↹', args: ['build'], shells: WALKERS },
  { name: 'after a pipe', line: 'echo x | app bui↹', args: ['build'] },
  {
    name: 'after an assignment',
    line: 'X=1 app build --noisy q↹',
    args: ['build', '--noisy', 'quiet'],
    asks: true,
    shells: UNIX,
  },
  {
    name: 'through a path',
    line: '../bin/app build --noisy q↹',
    args: ['build', '--noisy', 'quiet'],
    asks: true,
    shells: [...WALKERS, 'nushell'],
  },
  {
    name: 'through an alias',
    line: 'short build --noisy q↹',
    args: ['build', '--noisy', 'quiet'],
    asks: true,
    shells: WALKERS,
  },
];

/** Every awkward text, from the table and from the program, bare and inside each kind of open quote. */
export const QUOTING = AWKWARD.flatMap((text, index) => {
  const key = text.slice(0, 2);
  // After a colon fish expects more, and leaves the quote open.
  const quoted = { shells: WALKERS.filter((shell) => shell !== 'fish' || !text.endsWith(':')) };
  const [joint, asked] = index % 2 ? ['=', [`--asked=${text}`]] : [' ', ['--asked', text]];
  return [
    inserts(`${text} from the table`, `build --text ${key}↹`, ['build', '--text', text]),
    inserts(`${text} in double quotes`, `build --text "${key}↹`, ['build', '--text', text], quoted),
    inserts(`${text} in single quotes`, `build --text '${key}↹`, ['build', '--text', text], quoted),
    inserts(`${text} from the program`, `build --asked${joint}${key}↹`, ['build', ...asked], { asks: true }),
  ];
});

export const MENUS = [
  {
    name: 'files beside a substitution, which does not run',
    line: 'app build --input "$(touch pwned)"/../x --config ',
    shows: ['site.toml'],
    shells: UNIX,
  },
  {
    name: 'commands',
    line: 'app ',
    shows: ['build', 'bundle', 'db:migrate', 'Run db:seed', 'completion'],
    hides: ['internal', 'make', '--verbose', 'notes'],
  },
  { name: 'a description as text', line: 'app bu', shows: ['Build it: $(touch pwned) \\ 100%', 'Run bundle'] },
  {
    name: 'flags',
    line: 'app build -',
    shows: ['--mode', '-m', '-q', 'How to build', '--verbose', '--no-color'],
    hides: ['--secret', '--old'],
  },
  {
    name: 'flags less the used and the conflicting',
    line: 'app build --json --',
    shows: ['--mode'],
    hides: ['--json', '--yaml'],
  },
  {
    name: 'operands with descriptions',
    line: 'app build w',
    shows: ['web', 'The site', 'worker', 'The jobs'],
    hides: ['api'],
  },
  { name: 'values after =', line: 'app build --mode=pr', shows: ['preview', 'prod'], hides: ['dev'] },
  { name: 'the items not yet chosen', line: 'app build --only css,', shows: ['js', 'html'], hides: ['css,css'] },
  {
    name: 'matching files and all folders',
    line: 'app build --config ',
    shows: ['site.toml', 'docs'],
    hides: ['site.yaml', 'notes'],
  },
  {
    name: 'values in their own order',
    line: 'app build --rank ',
    shows: ['zulu', 'alpha', 'mike'],
    order: /zulu.*alpha.*mike/s,
    shells: [...WALKERS, 'nushell'],
  },
  {
    name: 'other values sorted',
    line: 'app build ',
    shows: ['api', 'web'],
    order: /api.*web/s,
    shells: ['bash', 'fish', 'powershell', 'nushell', 'elvish'],
  },
  {
    name: 'text unescaped',
    line: 'app build --text a',
    shows: ['a1 two words', "a2 it's", 'a4$HOME'],
    shells: ['bash', 'zsh', 'powershell', 'elvish'],
  },
  {
    name: "a predictor's descriptions",
    line: 'app build --asked b',
    shows: ['b5@host', 'From the program'],
    hides: ['BANNER'],
    asks: true,
  },
  {
    name: "a command's lines and descriptions",
    line: 'app live --branch ',
    shows: ['main', 'The trunk', 'topic'],
    hides: ['notes'],
    ...RUNS,
  },
  {
    name: "a command's lines in their own order",
    line: 'app live --ranked ',
    shows: ['zulu', 'alpha', 'mike'],
    order: /zulu.*alpha.*mike/s,
    ...RUNS,
  },
  {
    name: 'a predictor, a list and files together',
    line: 'app live --api si',
    shows: ['sigma', 'simple', 'site.yaml'],
    hides: ['site.toml'],
    ...ASKS,
  },
  { name: 'a hint as text', line: 'app live --steps ', shows: ['<n>  How many steps: 100% $(touch pwned)'], ...LIVE },
  {
    name: 'a hint for a command that is missing',
    line: 'app live --gone ',
    shows: ['Any branch'],
    ...LIVE,
    runs: true,
  },
  { name: "a predictor's hint", line: 'app live --team ', shows: ['Log in first'], ...LIVE, asks: true },
  {
    name: 'values after a substitution, which does not run',
    line: 'app build --input "$(touch pwned)" w',
    shows: ['web', 'worker'],
    shells: WALKERS,
  },
  {
    name: 'a predictor after a substitution',
    line: 'app build --input "$(touch pwned)" --asked b',
    shows: ['b5@host'],
    asks: true,
    shells: WALKERS,
  },
  {
    name: 'values after a redirection, which creates nothing',
    line: 'app build > pwned w',
    shows: ['web', 'worker'],
    shells: WALKERS,
  },
];
