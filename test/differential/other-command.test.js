// Which words of a line are another command's, by each walker and by the engine.

import fc from 'fast-check';
import { generateScript } from 'tabwright';
import { expect, onTestFinished, test } from 'vitest';
import { prepareAnswer } from '../../src/complete/engine/engine.ts';
import { sampleOf } from '../support/matrix.js';
import { Sandbox } from '../support/sandbox.js';
import { PATIENCE, runs } from '../support/seed.js';
import { isMissing, WALKERS } from '../support/tools.js';
import { lineFor, picks, spec } from './arbitraries.js';
import { DRIVERS, requestedLines } from './walkers.js';

/** The completer of the command `spy` offers `got<n>`, where n counts the finished words of the line that it got. */
const SPY = {
  bash: '_spy() { COMPREPLY=("got$COMP_CWORD"); }; complete -F _spy spy',
  zsh: '_spy() { compadd got$(( CURRENT - 1 )) }; compdef _spy spy',
  fish: "complete -c spy -f -a 'got(count (commandline -opc))'",
  powershell:
    'Register-ArgumentCompleter -Native -CommandName spy -ScriptBlock { "got$($args[1].CommandElements.Count - 1)" }',
};

const ENDINGS = [
  ['spy'],
  ['--', 'spy'],
  ['spy', 'a'],
  ['spy', '--aa', 'b'],
  ['spy', '--', 'a'],
  ['--', 'spy', '-a', '--'],
];

/** The tree, with another command's line in the last argument of each command, or else in its undeclared operands. */
function wrapping({ args, commands, ...command }) {
  const own =
    args.length > 0
      ? { args: [...args.slice(0, -1), { name: 'words', variadic: args.at(-1).variadic, complete: 'command' }] }
      : { args, rest: { complete: 'command' } };
  return { ...command, ...own, commands: commands.map(wrapping) };
}

for (const shell of sampleOf(WALKERS)) {
  test.skipIf(isMissing(shell))(`${shell} hands on the words that the engine does`, { timeout: PATIENCE }, async () => {
    const sandbox = new Sandbox();
    sandbox.write('bin/app', `#!/bin/sh\n{ printf '%s\\0' "$@"; printf '\\001'; } >> ../asked\n`, 0o755);
    sandbox.write('bin/spy', '#!/bin/sh\n', 0o755);
    const driver = await DRIVERS[shell](sandbox);
    onTestFinished(async () => {
      await driver.close();
      sandbox.remove();
    });
    let handedOn = 0;
    const choices = fc.array(fc.tuple(picks, fc.constantFrom(...ENDINGS)), { minLength: 12, maxLength: 12 });
    const property = fc.asyncProperty(spec.map(wrapping), choices, async (tree, chosen) => {
      const lines = chosen.map(([each, ending]) => [...lineFor(tree, each).slice(0, -1), ...ending, 'g']);
      const log = sandbox.write('asked', '');
      const offers = await driver.offers(`${generateScript(tree, shell)}\n${SPY[shell]}`, lines);
      const asked = requestedLines(log);
      for (const [index, words] of lines.entries()) {
        if (asked.includes(JSON.stringify(words))) continue;
        const { commandLine = [] } = prepareAnswer(tree, words, shell);
        // A shell looks past an assignment, and zsh past its modifier `-`, for the command.
        if (/=|^-$/.test(commandLine[0])) continue;
        const expected = commandLine[0] === 'spy' ? [`got${commandLine.length}`] : [];
        const offered = [...new Set(offers[index].twins ?? offers[index])].filter((word) => /^got\d/.test(word));
        expect(offered, JSON.stringify(words)).toEqual(expected);
        handedOn += expected.length;
      }
    });
    await fc.assert(property, { ...runs(25), endOnFailure: true });
    expect(handedOn).toBeGreaterThan(runs(25).numRuns);
  });
}
