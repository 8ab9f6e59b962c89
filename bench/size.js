import { statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { Sandbox } from '../test/support/sandbox.js';
import { ROOT } from '../test/support/tools.js';
import { printTable } from './measure.js';

const PROGRAM = "import { Command } from 'commander'; const cli = new Command('app');";

function withParts(...names) {
  const imports = names.map((name) => `import { ${name} } from 'tabwright/${name.replace('F', '-f')}';`);
  return `import { enhance } from 'tabwright/commander/core'; ${imports.join('')} enhance(cli, { use: [${names}] });`;
}

const ADDITIONS = {
  '`help`': withParts('help'),
  '`help`, `helpForms`': withParts('help', 'helpForms'),
  '`predictors`': withParts('predictors'),
  '`completion`': withParts('completion'),
  '`completion`, `launchers`': withParts('completion', 'launchers'),
  '`help`, `completion`': withParts('help', 'completion'),
  'the full entry': "import { enhance } from 'tabwright/commander'; enhance(cli);",
  '@bomb.sh/tab': "import tab from '@bomb.sh/tab/commander'; tab(cli);",
};

function sizesOf(addition) {
  const [{ contents }] = buildSync({
    stdin: { contents: `${PROGRAM} ${addition} cli.parse();`, resolveDir: ROOT },
    ...{ bundle: true, minify: true, platform: 'node', external: ['marked', 'marked-terminal'], write: false },
  }).outputFiles;
  return [contents.length / 1000, gzipSync(contents).length / 1000];
}

/** The four scripts of a program with eight flags and no Tabwright in it. */
function generatedSize() {
  const sandbox = new Sandbox();
  const source = `const { program, Option } = require('commander');
program.name('app').version('1.0.0').argument('[file]').option('-d, --dry-run', 'Only print').option('-v, --verbose', 'Say more')
  .option('-n, --count <n>', 'How many').option('-c, --config <path>', 'The settings').option('--plugin <name...>', 'Load these')
  .addOption(new Option('--type <type>', 'The kind of release').choices(['node', 'python', 'go'])).parse();`;
  const args = ['generate', sandbox.script('app.cjs', source), '--out', '.', '--no-man'];
  const scripts = sandbox.node(join(ROOT, 'dist/bin.cjs'), args).stdout.match(/\S+\/\S+/g);
  const bytes = scripts.reduce((sum, file) => sum + statSync(join(sandbox.cwd, file)).size, 0);
  sandbox.remove();
  return Math.round(bytes / 1000);
}

export function benchSize() {
  const plain = sizesOf('');
  const rows = Object.entries(ADDITIONS).map(([label, addition]) => [
    label,
    ...sizesOf(addition).map((size, index) => String(Math.round(size - plain[index]))),
  ]);
  printTable('Added to a minified commander host (kB)', ['Parts', 'Minified', 'With gzip'], rows);
  console.log(`\nFor eight flags, generate writes ${generatedSize()} kB of scripts.`);
}
