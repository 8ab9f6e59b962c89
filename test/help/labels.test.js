import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { renderHelp, renderMan, terminalWidth } from 'tabwright';
import { enhance, toSpec } from 'tabwright/commander';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/tools.js';
import { formsHost, TOPICS } from './forms-host.js';

const schema = JSON.parse(readFileSync(join(ROOT, 'dist/spec.schema.json'), 'utf8'));
const NAMES = Object.keys(schema.properties.labels.properties);
/** Every label replaced by a number, so that any word of ours that is left stands out. */
const NUMBERED = Object.fromEntries(NAMES.map((name, index) => [name, `#${index}`]));

test('no word of ours is left in a page whose labels are all replaced', () => {
  const flags = [
    { names: ['-1'], takes: 'optional', preset: '1', default: '2', env: '_3', required: true, deprecated: true },
    { names: ['-2'], takes: 1, accumulates: true, conflicts: ['1'], inherited: true },
    ...['4', '5', '6'].map((digit) => ({ names: [`-${digit}`], env: `_${digit}` })),
  ];
  const examples = [{ command: '0' }];
  const commands = [{ name: '7', aliases: ['8'], details: '9', args: [{ name: '1', default: '1' }] }];
  const topics = { 3: { summary: '3', details: '3' } };
  const spec = { name: '0', labels: NUMBERED, helpForms: true, envPrefix: '_', flags, examples, commands, topics };
  for (const options of [{}, { brief: true }, { command: ['7'] }, { command: ['7'], brief: true }]) {
    expect(renderHelp(spec, options)).not.toMatch(/[a-z]/i);
  }
  expect(renderMan(spec, { command: ['7'] }).replace(/^\.\w+( l$)?|\\f[BIR]/gm, '')).not.toMatch(/[a-z]/i);
});

describe.each(['commander', 'yargs', 'cac'])('%s', (framework) => {
  test('labels reach every page, and the errors of the forms', () => {
    const labels = { ...NUMBERED, usage: 'Aufruf', unknownForm: '{name} gibt es nicht', error: 'Fehler' };
    const { run } = formsHost(framework, { options: { help: { labels, topics: TOPICS } } });
    for (const line of ['--help', 'go --help']) {
      expect(run(line).stdout).toMatch(/^Aufruf: app/m);
      expect(run(line).stdout).not.toMatch(/Usage|[oO]ptions|Commands|Run `|See `|Set up|topics/);
    }
    expect(run('--help=zzz').stderr).toBe('Fehler: "zzz" gibt es nicht\n');
  });
});

test("labels reach the completion command's pages", async () => {
  const program = enhance(new Command('app'), { help: { labels: NUMBERED } });
  const texts = JSON.stringify((await toSpec(program)).commands).match(/(?<="(summary|description|comment)":")[^"]*/g);
  expect(new Set(texts)).toEqual(
    new Set(NAMES.filter((name) => /^completion(?!Hint|Flags)/.test(name)).map((name) => NUMBERED[name])),
  );
});

test('a usage error has the labels', () => {
  const labels = { error: 'Fehler', didYouMean: 'Etwa {name}?', moreInformation: 'Mehr mit {command}.' };
  const { stderr } = formsHost('commander', { options: { help: { labels } } }).run('--must x go --raod');
  expect(stderr).toMatch(/^Fehler: unknown option.*\n {2}Etwa `--road`\?\n.*Mehr mit `app go --help`\.\n$/s);
});

test.each(['yargs17', 'yargs'])("%s: a suggestion is in yargs's language", (framework) => {
  const { stderr } = formsHost(framework, { more: "cli.strict().locale('de');" }).run('go --must x --raod');
  expect(stderr).toContain('Unbekanntes Argument: raod\n  Meintest du `--road`?');
});

test('wrong labels and topics are reported, and help leaves them out', async () => {
  const topics = { json: TOPICS.environment, bare: 'text', ...TOPICS };
  const program = enhance(new Command('app'), { help: { labels: { usgae: 'x', options: 7 }, topics } });
  await expect(toSpec(program)).rejects.toThrow(/did you mean "usage".*labels.options.*got "json".*topics.bare/s);
  expect(program.helpInformation()).toMatch(
    /^Options\n.*^Help topics\n {2}environment +Variables that app reads\n\n/ms,
  );
});

test('piped help is as wide as COLUMNS says, and a terminal is still capped', () => {
  const description = 'word '.repeat(60).trim();
  const spec = { name: 'app', flags: [{ names: ['--long'], description }] };
  expect(renderHelp(spec, { stream: {}, env: { COLUMNS: '1000' } })).toContain(`--long  ${description}\n`);
  expect(terminalWidth({ isTTY: true }, { COLUMNS: '1000' })).toBe(100);
});
