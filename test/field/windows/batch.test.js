import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { generateScript } from 'tabwright';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../../support/tools.js';
import { hasWine, Windows } from './wine.js';

/** The argument of a `run` command that is a batch file, and whether it may be passed. */
const ARGUMENTS = [
  ['plain', true],
  ['two words', true],
  ['a,b;c=(d)', true],
  ['C:\\my files\\', true],
  ...['a&b', 'a|b', 'a>b', 'a<b', 'a^b', '%PATH%', 'a!', 'a"b', 'a\nb'].map((argument) => [argument, false]),
];

test.skipIf(!hasWine)('the walker and the engine pass the same arguments to a batch file', async () => {
  const windows = new Windows();
  onTestFinished(() => windows.remove());
  for (const name of ['package.json', 'dist']) cpSync(join(ROOT, name), windows.path('lib', name), { recursive: true });
  const flags = ARGUMENTS.map(([argument], index) => ({
    names: [`--a${index}`],
    complete: { run: ['echoes', argument] },
  }));
  const spec = { name: 'app', flags };
  windows.write('bin/echoes.js', 'console.log("got " + process.argv.slice(2).join("+"));');
  windows.write('bin/echoes.cmd', '@node C:\\bin\\echoes.js %*\r\n');
  windows.write('app.ps1', generateScript(spec, 'powershell'));
  windows.write(
    'engine.cjs',
    `const spec = ${JSON.stringify(spec)};
    Promise.all(spec.flags.map(({ names }) => require('./lib').complete({ ...spec, completion: { timeout: 60000 } }, [names[0], ''])))
      .then((all) => console.log(JSON.stringify(all.map((found) => found.map(({ value }) => value)))));`,
  );
  const session = await windows.open();
  await session.run('. C:\\app.ps1');
  const wanted = ARGUMENTS.map(([argument, isPassed]) => (isPassed ? [`got ${argument}`] : []));
  const walked = [];
  for (const { names } of flags)
    walked.push((await session.complete(`app ${names[0]} `)).matches.map(({ label }) => label));
  expect(walked).toEqual(wanted);
  expect(JSON.parse(await session.run('node C:\\engine.cjs'))).toEqual(wanted);
});
