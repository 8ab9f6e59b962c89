import fc from 'fast-check';

const PIECES = [...'aabbzA1 \'"$`\\*?[]{}()<>|&;#!:=@~%^.+_é日', '🚀', '\\E', '$(x)', 'true', '’'];
const piece = fc.constantFrom(...PIECES);
const join = (parts) => parts.join('');

export const awkwardText = fc.array(piece, { minLength: 1, maxLength: 5 }).map(join);
const word = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom('a', 'ab', 'abc', 'b', 'build', 'B', 'x:y', 'false', 'z', 'zz') },
  { weight: 1, arbitrary: awkwardText },
);
const maybe = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });
const rarely = (arbitrary) => fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const description = maybe(
  fc.array(fc.constantFrom(...PIECES, '\n', '\t', ',1,', '\u001b[31m'), { maxLength: 6 }).map(join),
);
const entry = {
  description,
  hidden: rarely(fc.constant(true)),
  deprecated: rarely(fc.constant(true)),
  completeHidden: rarely(fc.constant(true)),
};

const manyValues = fc
  .integer({ min: 30, max: 90 })
  .map((length) => Array.from({ length }, (_, index) => `${'abz'[index % 3]}${index}`));
/** A command that prints values and descriptions, among blank lines, duplicates, CRLF and control characters. */
export const printing = fc
  .array(fc.tuple(word, fc.constantFrom('\n', '\n', '\\r\n', '\n\n', '\t', '\tb\tc\n', '\\033\n')).map(join), {
    maxLength: 5,
  })
  .map((lines) => ({ run: ['printf', '%b', join(lines)] }));
const combined = fc
  .tuple(
    fc.array(fc.array(word, { maxLength: 3 }), { maxLength: 2 }),
    maybe(
      fc.oneof(
        printing,
        fc.constant(() => ['predicted']),
      ),
    ),
    fc.subarray(['files', 'directories', { extensions: ['json'] }], { maxLength: 2 }),
  )
  .map(([lists, source, files]) => ({ anyOf: [...lists, source ?? ['-'], ...files] }));
const value = {
  choices: rarely(fc.constant(['a', 'z'])),
  moreValues: rarely(fc.constant(true)),
  hint: rarely(awkwardText),
  required: fc.constantFrom(undefined, undefined, true),
  complete: maybe(
    fc.oneof(
      {
        weight: 5,
        arbitrary: fc.array(
          fc.record({
            value: fc.oneof(word, fc.constantFrom('-x', '-5')),
            description,
            noSpace: rarely(fc.constant(true)),
            group: rarely(awkwardText),
          }),
          { maxLength: 4 },
        ),
      },
      { weight: 1, arbitrary: manyValues },
      { weight: 2, arbitrary: printing },
      { weight: 3, arbitrary: combined },
      {
        weight: 2,
        arbitrary: fc.constantFrom('files', 'directories', 'none', { extensions: ['json'] }, () => ['predicted'], {
          keys: { a: ['b', 'ab'], ab: 'directories' },
        }),
      },
      {
        weight: 1,
        arbitrary: fc.constantFrom({ keys: { a: ['b', 'ab'], ab: ['z'] } }, { keys: { a: ['a'] }, separator: '=>' }),
      },
    ),
    4,
  ),
  comma: rarely(fc.constant(true)),
  order: rarely(fc.constant('keep')),
};

const FLAG_NAMES = [
  '-a',
  '-b',
  '-A',
  '-5',
  '-ab',
  '--aa',
  '--aab',
  '--bb',
  '--dry-run',
  '--no-aa',
  '--a.b',
  '--a*',
  '--é',
];
const flag = fc.record({
  names: fc.uniqueArray(fc.constantFrom(...FLAG_NAMES), { minLength: 1, maxLength: 3 }),
  takes: fc.constantFrom(0, 0, 0, 1, 1, 1, 1, 'optional', 'many', 'many', 'any', 2),
  inherited: fc.boolean(),
  repeatable: rarely(fc.constant(true)),
  type: rarely(fc.constant('boolean')),
  placeholder: rarely(fc.constantFrom('url', 'n', 'dir', 'a|abc')),
  keyed: rarely(fc.constant(true)),
  group: rarely(awkwardText),
  negatable: rarely(fc.constant(true)),
  conflicts: rarely(fc.constantFrom(['aa'], ['bb', 'a'])),
  ...entry,
  ...value,
});

/** Keeps the first item of each name. */
function distinct(items, namesOf) {
  const seen = new Set();
  return items.filter(
    (item) => !namesOf(item).some((name) => seen.has(name)) && namesOf(item).every((name) => seen.add(name)),
  );
}

function command(depth) {
  const children = depth === 0 ? fc.constant([]) : fc.array(command(depth - 1), { maxLength: 3 });
  return fc.record({
    name: word,
    aliases: rarely(fc.uniqueArray(word, { maxLength: 2 })),
    ...entry,
    default: rarely(fc.constant(true)),
    givesWay: maybe(fc.constant(true)),
    moreArgs: rarely(fc.constant(true)),
    rest: rarely(fc.record(value).map(({ required: _, ...rest }) => rest)),
    group: rarely(awkwardText),
    syntax: rarely(fc.record({ stopAtOperand: fc.boolean() })),
    flags: fc.array(flag, { maxLength: 4 }).map((flags) => distinct(flags, ({ names }) => names)),
    args: fc
      .tuple(
        fc.array(fc.record({ name: fc.constantFrom('thing', 'files', 'dir'), ...value }), { maxLength: 2 }),
        fc.boolean(),
      )
      .map(([args, variadic]) =>
        args.map((arg, index) => ({ ...arg, variadic: variadic && index === args.length - 1 })),
      ),
    commands: children.map((list) =>
      distinct(list, (child) => [child.name, ...(child.aliases ?? []), ...(child.default ? ['\0'] : [])]),
    ),
  });
}

const LOOSE = {
  afterDashes: 'rest',
  valuesTakeFlags: false,
  booleanWords: true,
  unknownFlags: 'value',
  camelCase: true,
  dotted: true,
  collectsRepeats: true,
  negationPrefix: 'no-',
};
const syntax = fc.constantFrom(
  {},
  { negativeNumbers: false, attachedValues: 'required' },
  { clusters: false, stopAtOperand: true },
  { ...LOOSE, dispatch: 'reread', attachedValues: 'symbols', greedyAfterEquals: true },
  { ...LOOSE, dispatch: 'reread', attachedValues: 'symbols', stopAtOperand: true },
  { ...LOOSE, dispatch: 'lookahead', attachedValues: 'equals', hyphenatedTakeWord: true, negativeNumbers: false },
);

export const spec = fc
  .tuple(command(2), syntax)
  .map(([root, rules]) => ({ ...root, name: 'app', default: undefined, syntax: rules }));

/** A line that mostly follows the tree, as a person's does. `picks` are the random choices. */
export function lineFor(root, picks) {
  const choices = [...picks];
  const pick = (list) => list[(choices.pop() ?? 0) % list.length];
  const valuesOf = ({ complete }) =>
    (complete?.anyOf ?? [complete])
      .filter(Array.isArray)
      .flatMap((list) => list.slice(0, 4).map((item) => item.value ?? item));
  const words = [];
  let at = root;
  let flags = root.flags;
  let values = [];
  const next = () => {
    const fallback = at.commands.find((child) => child.default);
    const known = [...flags, ...(fallback?.flags ?? [])];
    const kind = pick(['command', 'command', 'flag', 'flag', 'flag', 'value', 'value', 'equals', 'joined', 'other']);
    if (kind === 'command' && at.commands.length > 0) {
      at = pick([...at.commands, ...(fallback?.commands ?? [])]);
      flags = [...flags, ...at.flags];
      return pick([at.name, ...(at.aliases ?? [])]);
    }
    if (['flag', 'equals', 'joined'].includes(kind) && known.length > 0) {
      const chosen = pick(known);
      values = valuesOf(chosen);
      if (kind === 'joined') return pick(chosen.names) + pick([...values, '5', './z', 'a', 'b5', 'Aa=z']);
      return pick(chosen.names) + (kind === 'equals' ? `=${pick([...values, '', 'a,'])}` : '');
    }
    if (kind === 'other')
      return pick([
        '--',
        '-',
        '-5',
        '-1.5',
        'true',
        '',
        '--unknown',
        '--no-bb',
        '-ab',
        '-ba',
        '-Aa',
        'a,b,',
        'z',
        './z',
        'zd/',
        'a=',
        'a=b,a',
      ]);
    return pick([...values, ...at.args.flatMap(valuesOf), 'a', 'a,', './z']);
  };
  for (let count = pick([0, 1, 1, 2, 2, 3, 4, 5]); count > 0; count--) words.push(next());
  const last = [...next()];
  return [...words, pick(['', '', '-', last.slice(0, pick([1, 2, 3, 99])).join(''), last.join('')])];
}

export const picks = fc.array(fc.nat(1000), { minLength: 40, maxLength: 40 });
