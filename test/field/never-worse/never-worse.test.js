import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sandbox } from '../../support/sandbox.js';
import { openSession, prepareHome } from '../../support/session.js';
import { BASH_COMPLETION, isMissing } from '../../support/tools.js';
import { BETTER, CASES } from './lines.js';
import { furnish, installs, PROGRAMS } from './programs.js';

const SETUPS = [
  { title: 'bash', shell: 'bash' },
  { title: 'bash-completion', shell: 'bash', startup: `source ${BASH_COMPLETION}`, needs: ['bash-completion'] },
  { title: 'zsh', shell: 'zsh', startup: 'setopt interactivecomments; autoload -Uz compinit; compinit -uD' },
  { title: 'fish', shell: 'fish' },
  { title: 'powershell', shell: 'powershell' },
];

/** The line after a TAB. It is entered as a comment, so nothing runs; a `%` keeps its final space on the screen. */
async function pressOnTerminal(session, line) {
  await session.clear();
  session.terminal.send(`${line}\t%\u0001#\r`);
  const entered = () => /^ready> #(.*)%.*\nready>$/ms.exec(session.terminal.screen)?.[1];
  return [await session.terminal.until(`"${line}" to be entered`, entered)];
}

/** The lines that TAB cycles through. PowerShell has several spellings of one path, so these are given one. */
async function pressInPowerShell(session, line) {
  const { matches, start, length } = await session.complete(line);
  const lines = matches.map(({ text }) => line.slice(0, start) + text + line.slice(start + length));
  const { home, root } = session.sandbox;
  const spell = (text) =>
    text
      .replace(/['"]|(?<!\.)\.\//g, '')
      .replace(/\/$/, '')
      .replace(/~(?=\/)|\$\{?HOME\}?/, home)
      .replace(/\.\.(?=\/)/, root)
      .replace('$env:SHARED_FOLDER/', `${root}/shared/`);
  return lines.length > 0 ? lines.map(spell) : [line];
}

const press = (session, line) => (session.terminal ? pressOnTerminal : pressInPowerShell)(session, line);

function isBetter(line, now) {
  const exception = BETTER.find(({ end }) => line.endsWith(end));
  return exception && now.join('\n').trimEnd() === line.slice(0, -exception.end.length) + exception.becomes;
}

describe.each(SETUPS)('$title', ({ shell, startup, needs = [] }) => {
  describe.skipIf(isMissing(shell, 'git', ...needs))('with and without Tabwright', () => {
    let sandbox;
    let session;
    const alone = new Map();

    beforeAll(async () => {
      sandbox = new Sandbox();
      furnish(sandbox);
      prepareHome(sandbox, shell, startup);
      session = await openSession(sandbox, shell);
      for (const line of CASES) alone.set(line, await press(session, line));
      await session.close();
      for (const [command, ...args] of installs(shell)) expect(sandbox.run(command, args)).toMatchObject({ status: 0 });
      session = await openSession(sandbox, shell);
    });

    afterAll(async () => {
      await session?.close();
      sandbox.remove();
    });

    test('the shell alone completed files, and Tabwright is now at work', async () => {
      expect(alone.get('npx absent not')[0].trimEnd()).toBe('npx absent notes.txt');
      for (const name of PROGRAMS) expect((await press(session, `${name} wr`))[0].trimEnd()).toBe(`${name} wrap`);
      expect((await press(session, 'npx lathe x'))[0].trimEnd()).toBe('npx lathe x-lathe');
    });

    test.each(CASES)('%s', async (line) => {
      const now = await press(session, line);
      if (isBetter(line, now)) return;
      const completed = alone.get(line).filter((text) => text !== line);
      const lost = completed.filter((text) => !now.includes(text));
      expect(lost, `${JSON.stringify(completed)} became ${JSON.stringify(now)}`).toEqual([]);
    });
  });
});
