import fc from 'fast-check';
import { generateScript } from 'tabwright';
import { expect, onTestFinished, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { Sandbox } from '../support/sandbox.js';
import { PATIENCE, runs } from '../support/seed.js';
import { sessionWith } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { awkwardText } from './arbitraries.js';

/** How a person types the start of a word: escaped, or inside a quote that is still open. */
function typed(text, quote, shell) {
  const isPowerShell = shell === 'powershell';
  if (quote === "'")
    return `'${isPowerShell ? text.replace(/['’]/g, '$&$&') : shell === 'fish' ? text.replace(/['\\]/g, '\\$&') : text.replaceAll("'", "'\\''")}`;
  if (quote === '"')
    return `"${isPowerShell ? text.replace(/["$`]/g, '`$&') : text.replace(shell === 'fish' ? /["$\\]/g : /["$`\\]/g, '\\$&')}`;
  return text.replace(/[^\wé日🚀]/gu, isPowerShell ? '`$&' : '\\$&');
}

// Where the shell decides before we are asked: fish reads a typed * as a wildcard even in quotes and holds back
// words that begin with a dot; PowerShell completes a variable after any $, and skips an escaped space at the start.
const SHELLS_OWN = {
  fish: (text, start) => /[*?]/.test(start) || (start === '' && text.startsWith('.')),
  powershell: (_, start) => /^[$ ]/.test(start),
};

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(
    `what ${shell} inserts reaches the program as the candidate, and nothing runs`,
    { timeout: PATIENCE },
    async () => {
      const cases = fc.sample(
        fc.tuple(awkwardText, fc.nat(2), fc.constantFrom('', '', "'", '"'), fc.constantFrom(' ', ' ', '=')),
        runs(150),
      );
      const flags = cases.map(([text], index) => ({
        names: [`--f${index}`],
        complete: [{ value: text, description: text }],
      }));
      const sandbox = new Sandbox();
      const program = `require('tabwright').serveCompletion(${JSON.stringify({ name: 'app', flags })})`;
      sandbox.command('app', sandbox.script('app.cjs', program));
      sandbox.write('bin/x', '#!/bin/sh\n: > ran\n', 0o755);
      const session = await sessionWith(sandbox, shell, generateScript({ name: 'app', flags }, shell));
      onTestFinished(() => session.close().then(() => sandbox.remove()));
      const wrong = [];
      for (const [index, [text, length, quote, joint]] of cases.entries()) {
        const start = [...text].slice(0, length).join('');
        if (SHELLS_OWN[shell]?.(text, start)) continue;
        // History expansion cannot be escaped inside double quotes, and fish leaves a quote open after these endings.
        const isOpenable = !(quote === '"' && start.includes('!')) && !(shell === 'fish' && /[=@:.]$/.test(text));
        const line = `app --f${index}${joint}${typed(start, isOpenable ? quote : '', shell)}↹`;
        const expected = joint === '=' ? [`--f${index}=${text}`] : [`--f${index}`, text];
        const received = await session.enter(line, 5000).catch((error) => error.message);
        if (JSON.stringify(received) !== JSON.stringify(expected)) wrong.push({ line, text, received });
      }
      expect(wrong).toEqual([]);
      expect(sandbox.snapshot(sandbox.cwd)).toEqual({});
    },
  );
}
