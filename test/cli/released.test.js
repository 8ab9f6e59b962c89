import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closing } from '../support/per-test.js';
import { sessionWith } from '../support/session.js';
import { isMissing, ROOT } from '../support/tools.js';
import { withTabwright } from './command.js';

for (const shell of ['bash', 'elvish']) {
  test.skipIf(isMissing(shell))(`the relay answers a ${shell} loader of format 1`, async () => {
    const { sandbox } = withTabwright();
    const source =
      "const { program, Option } = require('commander'); program.addOption(new Option('-m <x>').choices(['raku'])).parse();";
    sandbox.command('app', sandbox.script('app.cjs', source));
    const loader = readFileSync(join(ROOT, `test/fixtures/released/relay/loader.${shell}`), 'utf8');
    const session = await closing(sessionWith(sandbox, shell, loader, { env: { RECORD_ALL: '' } }));
    expect(await session.enter('app -m r↹')).toEqual(['-m', 'raku']);
  });
}
