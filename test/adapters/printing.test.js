import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sampleOf } from '../support/matrix.js';
import { sandboxForTest } from '../support/per-test.js';

const ESCAPE = '\u001b';
const ON_A_TERMINAL = 'process.stdout.isTTY = process.stderr.isTTY = true;';

describe.each([
  ['commander10', 'keep(cli.helpInformation()); keep(cli.helpInformation({ error: true })); cli.outputHelp();'],
  ['commander', 'keep(cli.commands[0].helpInformation()); cli.outputHelp(); keep(cli.helpInformation());'],
  ...['yargs17', 'yargs'].map((framework) => [
    framework,
    `cli.exitProcess(false).parse('--help');
    for (const line of ['--help', 'go']) cli.parse(line, (_, __, text) => keep(text));
    keep(await cli.getHelp()); cli.showHelp(keep);`,
  ]),
])('%s on a terminal', (framework, calls) => {
  test('prints colour, and returns none', () => {
    const keep = 'const keep = (text) => mark(`<<${text}>>`);';
    const host = writeHost(sandboxForTest(), framework, `${ON_A_TERMINAL} ${keep} enhance(cli); ${calls}`);
    expect(host.run([], { env: { FORCE_HYPERLINK: '1' } }).stdout).toContain(`${ESCAPE}[`);
    const kept = host.marks().match(/<<.*?>>(?= |$)/gs);
    expect(kept.length).toBeGreaterThan(1);
    for (const text of kept) {
      expect(text).toMatch(/^Options$/m);
      expect(text).not.toContain(ESCAPE);
    }
  });
});

test.each(sampleOf(['commander', 'yargs17', 'yargs', 'cac']))(
  '%s: long help reaches a slow reader whole',
  (framework) => {
    const sandbox = sandboxForTest();
    const examples = "Array.from({ length: 1500 }, (_, i) => ({ command: `app ${'x'.repeat(70)} ${i}` }))";
    const rest = `extend(enhance(cli), { '': { examples: ${examples} } }); try { cli.parse(); } finally { process.exit(); }`;
    const { script } = writeHost(sandbox, framework, rest);
    // The reader takes one byte, which shows that printing has begun, and only later the rest.
    const { stdout } = sandbox.run('sh', [
      '-c',
      'node "$0" --help | { dd bs=1 count=1 2>/dev/null; sleep 0.3; cat; }',
      script,
    ]);
    expect(stdout.length).toBeGreaterThan(100_000);
    expect(stdout).toContain('x 1499\n');
  },
);
