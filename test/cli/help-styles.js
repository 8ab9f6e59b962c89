// Writes a spec as each kind of parser would. A value is `{ name }` or `{ choices }`.

function wrap(text, width) {
  const lines = [];
  for (const word of text.split(' ')) {
    if (lines.length > 0 && lines.at(-1).length + word.length < width) lines.push(`${lines.pop()} ${word}`);
    else lines.push(word);
  }
  return lines;
}

const indented = (lines, indent) => lines.map((line) => ' '.repeat(indent) + line);

/** Descriptions stand beside their terms, or below those that are wider than `widest`. */
function table(rows, width, { widest = Infinity, indent = 2 } = {}) {
  const column = indent + Math.min(widest, Math.max(...rows.map(([term]) => term.length))) + 2;
  return rows.flatMap(([term, description]) => {
    const lines = indented(wrap(description, Math.max(width - column, 20)), column);
    const left = ' '.repeat(indent) + term;
    return term.length > widest ? [left, ...lines] : [left + lines[0].slice(left.length), ...lines.slice(1)];
  });
}

const stacked = (indent, below) => (rows, width) =>
  rows.flatMap(([term, text]) => [' '.repeat(indent) + term, ...indented(wrap(text, width), below), '']);

const aligned = ({ short, long }) => `${short ? `${short}, ` : '    '}${long}`;
const packed = ({ short, long }) => (short ? `${short}, ${long}` : long);
const shown = ({ value }, named, listed = () => named('value')) =>
  value ? (value.choices ? listed(value.choices) : named(value.name)) : '';
const noted = ({ description, value }, note) =>
  value?.choices ? `${description} ${note(value.choices)}` : description;
const quoted = (choices) => choices.map((choice) => `"${choice}"`).join(', ');
const upper = (name) => name.toUpperCase();

export const STYLES = {
  gnu: {
    flag: (flag) => [
      aligned(flag) +
        shown(
          flag,
          (name) => `=${upper(name)}`,
          (choices) => `={${choices.join(',')}}`,
        ),
      flag.description,
    ],
    flags: (rows, width) => table(rows, width, { widest: 24 }),
  },
  commander: {
    flag: (flag) => [
      packed(flag) + shown(flag, (name) => ` <${name}>`),
      noted(flag, (choices) => `(choices: ${quoted(choices)})`),
    ],
    command: ({ name }) => `${name} [options] <file>`,
  },
  yargs: {
    usage: ['app <command>'],
    hasPlaceholders: false,
    flag: (flag) => [
      aligned(flag),
      `${flag.description} ${
        shown(
          flag,
          () => '[string]',
          (choices) => `[choices: ${quoted(choices)}]`,
        ) || '[boolean]'
      }`,
    ],
    command: ({ name }) => `app ${name} [files..]`,
  },
  argparse: {
    flag(flag) {
      const value = shown(
        flag,
        (name) => ` ${upper(name)}`,
        (choices) => ` {${choices.join(',')}}`,
      );
      return [
        [flag.short, flag.long]
          .filter(Boolean)
          .map((name) => name + value)
          .join(', '),
        flag.description,
      ];
    },
    flags: (rows, width) => table(rows, width, { widest: 20 }),
    commands: (rows, width) => [
      'positional arguments:',
      `  {${rows.map(([name]) => name).join(',')}}`,
      ...table(rows, width, { indent: 4 }),
    ],
  },
  click: {
    flag: (flag) => [
      packed(flag) +
        shown(
          flag,
          (name) => ` ${upper(name)}`,
          (choices) => ` [${choices.join('|')}]`,
        ),
      flag.description,
    ],
    flags: (rows, width) => table(rows, width, { widest: 30 }),
  },
  cobra: {
    usage: ['Usage:', '  app [command]'],
    flag: (flag) => [
      aligned(flag) +
        shown(
          flag,
          (name) => ` ${name}`,
          (choices) => ` ${choices.join('|')}`,
        ),
      flag.description,
    ],
    commands: (rows) => ['Available Commands:', ...table(rows, Infinity)],
    flags: (rows) => table(rows, Infinity),
  },
  clap: {
    flag: (flag) => [
      aligned(flag) + shown(flag, (name) => ` <${upper(name)}>`),
      noted(flag, (choices) => `[possible values: ${choices.join(', ')}]`),
    ],
    flags: stacked(2, 10),
  },
  optionator: {
    flag: (flag) => [
      packed(flag) + shown(flag, (name) => ` ${name}::String`),
      noted(flag, (choices) => `- either: ${choices.join(' or ')}`),
    ],
  },
  git: {
    flag: (flag) => [
      packed(flag) +
        shown(
          flag,
          (name) => ` <${name}>`,
          (choices) => ` <${choices.join('|')}>`,
        ),
      flag.description,
    ],
    flags: (rows, width) => table(rows, width, { widest: 20, indent: 4 }),
    commands: (rows, width) => ['These are the commands:', '', 'everyday work', ...table(rows, width, { indent: 3 })],
  },
  manual: {
    usage: ['SYNOPSIS', '       app [options] <command>'],
    heading: upper,
    flag: (flag) => [
      packed(flag) +
        shown(
          flag,
          (name) => `=<${name}>`,
          (choices) => `=(${choices.join('|')})`,
        ),
      flag.description,
    ],
    flags: stacked(7, 11),
    commands: (rows, width) => ['COMMANDS', ...stacked(7, 11)(rows, width)],
  },
};

export function renderPage(style, { flags, commands }, width, isColoured) {
  const { usage = ['Usage: app [options] <command>'], heading = (title) => `${title}:` } = style;
  const { command = ({ name }) => name, commands: listCommands = (rows) => ['Commands:', ...table(rows, width)] } =
    style;
  const commandRows = commands.map((each) => [command(each), each.description]);
  const groups = [...new Set(flags.map(({ group }) => group))].map((group) => [
    heading(group ?? 'Options'),
    ...(style.flags ?? table)(flags.filter((flag) => flag.group === group).map(style.flag), width),
  ]);
  const parts = [usage, ...(commands.length > 0 ? [listCommands(commandRows, width)] : []), ...groups];
  const page = `${parts.map((lines) => lines.join('\n')).join('\n\n')}\n`;
  return isColoured ? page.replace(/--?[\w-]+|^\S+/gm, '\u001b[1;36m$&\u001b[0m') : page;
}
