// Compares a spec with the ground truth of its program.
//
// A truth has an entry for each command, under its path (`''` for the program, or `'pr list'`):
// - `flags`: for each spelling, whether it takes a value. `null` if the source allows both.
// - `accepted`, `aliases`: further spellings and names that are right, but that nobody has to find.
// - `mayHaveFlags`, `mayHaveCommands`: the source is incomplete there, so nothing can be called invented.
// - `isGetopt`: the parser also accepts the start of a long flag, and a value joined to a short one.

const namesOf = ({ name, aliases = [] }) => [name, ...aliases];
const spellingsOf = ({ names, negatable }) =>
  negatable
    ? [...names, ...names.filter((name) => name.startsWith('--')).map((name) => `--no${name.slice(1)}`)]
    : names;
const takesOf = (flag) => flag.takes ?? (flag.placeholder || flag.choices ? 1 : 0);
const prefixesOf = (path) => [[], ...path.map((_, index) => path.slice(0, index + 1))];

const commandAt = (spec, path) =>
  path.reduce((parent, word) => parent?.commands?.find((child) => namesOf(child).includes(word)), spec);

function flagsAt(spec, path) {
  const [own, ...above] = prefixesOf(path)
    .reverse()
    .map((prefix) => commandAt(spec, prefix));
  return own
    ? [...(own.flags ?? []), ...above.flatMap(({ flags = [] }) => flags.filter((flag) => flag.inherited))]
    : [];
}

function isAccepted(truth, path, spelling) {
  const entries = prefixesOf(path).flatMap((prefix) => truth[prefix.join(' ')] ?? []);
  const known = entries.flatMap(({ flags, accepted = [] }) => [...Object.keys(flags), ...accepted]);
  const { isGetopt, flags, mayHaveFlags } = entries.at(-1);
  if (mayHaveFlags || known.includes(spelling)) return true;
  if (isGetopt) return known.some((name) => name.startsWith(spelling)) || Boolean(flags[spelling.slice(0, 2)]);
  // Several parsers negate any switch, or answer `--help` without a declaration.
  return known.includes(spelling.replace(/^--no-/, '--')) || /^--(?:help|version)$/.test(spelling);
}

function inventedIn(command, path, truth) {
  const entry = truth[path.join(' ')];
  const flags = (command.flags ?? []).flatMap(spellingsOf).filter((name) => !isAccepted(truth, path, name));
  const entryOf = (word) => truth[[...path, word].join(' ')];
  const below = (command.commands ?? []).flatMap((child) => {
    const name = namesOf(child).find(entryOf);
    if (!name) return entry.mayHaveCommands ? [] : [[...path, child.name].join(' ')];
    const { aliases } = entryOf(name);
    const wrongNames = aliases ? namesOf(child).filter((word) => word !== name && !aliases.includes(word)) : [];
    return [...wrongNames.map((word) => [...path, word].join(' ')), ...inventedIn(child, [...path, name], truth)];
  });
  return [...flags.map((name) => [...path, name].join(' ')), ...below];
}

/** Lists of command lines: all that the truth has, those missed, those wrong about a value, and those invented. */
export function score(spec, truth) {
  const result = { commands: [], missedCommands: [], flags: [], missedFlags: [], wrong: [] };
  for (const [line, { flags }] of Object.entries(truth)) {
    const path = line.split(' ').filter(Boolean);
    if (line) result.commands.push(line);
    if (!commandAt(spec, path)) result.missedCommands.push(line);
    const read = flagsAt(spec, path);
    for (const [spelling, takesValue] of Object.entries(flags)) {
      const label = [...path, spelling].join(' ');
      const flag = read.find((each) => spellingsOf(each).includes(spelling));
      result.flags.push(label);
      // A switch that is on by default is found if its negation is.
      const isNegated = takesValue === false && read.some(({ names }) => names.includes(`--no${spelling.slice(1)}`));
      if (!flag && isNegated) continue;
      if (!flag) result.missedFlags.push(label);
      else if (takesValue !== null && takesValue !== (takesOf(flag) !== 0)) result.wrong.push(label);
    }
  }
  return { ...result, invented: inventedIn(spec, [], truth) };
}
