import { join } from 'node:path';
import { ROOT } from '../support/tools.js';

/** The source of a small program, with the commands `x-<word>` and `pick`, that logs each request. */
export function programSource(sandbox, word, name = 'app') {
  return `#!/usr/bin/env node
const fs = require('node:fs');
const args = process.argv.slice(2);
if (args[0] === '--generate-shell-completion') fs.appendFileSync(${JSON.stringify(sandbox.path('requests'))}, args[1] + '\\n');
else if (process.env.RECORD_ALL) {
  fs.writeFileSync(${JSON.stringify(sandbox.path('received.new'))}, ['app', ...args, ''].join('\\0'));
  fs.renameSync(${JSON.stringify(sandbox.path('received.new'))}, ${JSON.stringify(sandbox.path('received'))});
  process.exit();
}
if (args[0] === '--generate-shell-completion') console.log('echo BANNER; touch pwned');
const { enhance, extend } = require(${JSON.stringify(join(ROOT, 'dist/commander.cjs'))});
const program = new (require(${JSON.stringify(join(ROOT, 'node_modules/commander'))}).Command)('${name}');
program.command('x-${word}');
extend(program.command('pick').argument('<thing>'), { '<thing>': { complete: () => ['y-${word}'] } });
enhance(program).parse();
`;
}

export function putProgram(sandbox, word, { name = 'app', folder = 'bin' } = {}) {
  return sandbox.write(`${folder}/${name}`, programSource(sandbox, word, name), 0o755);
}
