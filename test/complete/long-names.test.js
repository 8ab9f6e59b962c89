import { Command } from 'commander';
import { complete } from 'tabwright';
import { extend, toSpec } from 'tabwright/commander';
import { expect, test } from 'vitest';

test("the second of two long names is the flag's name, as it is to commander", async () => {
  const program = new Command('app').option('--ws, --workspace <w>').argument('[x]');
  const spec = await toSpec(extend(program, { '<x>': { complete: ({ flags }) => [flags.workspace] } }));
  expect(await complete(spec, ['--w'])).toEqual([{ value: '--workspace' }]);
  expect(await complete(spec, ['--ws', 'web', ''])).toEqual([{ value: 'web' }]);
});
