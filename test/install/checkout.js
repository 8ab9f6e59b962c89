import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/tools.js';
import { programSource } from './program.js';

/** A module whose one export is `word`. */
export const moduleOf = (type, word) => `${type === 'module' ? 'export default' : 'module.exports ='} '${word}';\n`;

/**
 * A package as `npm link` leaves it: bin/app.js loads dist/cli.js, which takes the command `x-<word>` from
 * dist/word.js, and one more from the name of each file in dist/commands.
 */
export function linkCheckout(sandbox, type, prelude = '') {
  const source = programSource(sandbox, 'one')
    .replace(/^#!.*/, '')
    .replace(
      "program.command('x-one');",
      `${prelude}
      program.command('x-' + word);
      for (const file of fs.readdirSync(${JSON.stringify(sandbox.path('checkout/dist/commands'))})) program.command(file.slice(0, -3));`,
    );
  const imports =
    type === 'module'
      ? `import { createRequire } from 'node:module'; import word from './word.js'; import './commands/first.js';
        const require = createRequire(${JSON.stringify(join(ROOT, 'package.json'))});`
      : `const word = require('./word.js'); require('./commands/first.js');`;
  sandbox.write('checkout/package.json', JSON.stringify({ name: 'app', type, bin: 'bin/app.js' }));
  sandbox.write('checkout/dist/cli.js', imports + source);
  sandbox.write('checkout/dist/word.js', moduleOf(type, 'one'));
  sandbox.write('checkout/dist/commands/first.js', '');
  const entry = `#!/usr/bin/env node\n${type === 'module' ? 'import' : 'require'}('../dist/cli.js');\n`;
  symlinkSync(sandbox.write('checkout/bin/app.js', entry, 0o755), sandbox.path('bin/app'));
}
