import { expect, test } from 'vitest';
import { INVITING_PAGE, withTabwright } from './command.js';

// No cmd.exe is here, so a batch file is read only if it is followed to its script.

test.each([
  ['pnpm’s variables for the code page', ['_PNPM_CODEPAGE=', 'ERRORLEVEL='], 0],
  ['a variable that the script may need', ['MODE=1'], 1],
])('a batch file with %s', (_, variables, status) => {
  const { sandbox, tabwright } = withTabwright();
  sandbox.write('work/é/cli.js', `console.log(${JSON.stringify(INVITING_PAGE)})`);
  const lines = [
    ...variables.map((each) => `@SET "${each}"`),
    '@node "%~dp0\\é\\cli.js" %*',
    '@SET "_PNPM_EXIT_CODE=0"',
  ];
  expect(tabwright('spec', sandbox.write('work/app.cmd', lines.join('\r\n'), 0o755)).status).toBe(status);
});
