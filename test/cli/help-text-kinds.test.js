// Layouts that published programs use, and that a reader easily gets wrong. The pages are our own.
import { describe, expect, test } from 'vitest';
import { readHelpText } from '../../src/cli/read/help-text/read-help-text.ts';
import { guessValue } from '../../src/complete/values/guess.ts';

const read = (page, ...path) => readHelpText(page, ['kiln', ...path]);

/** Flags as `-a,--all`, with `=` and the choices or the number of words if they take a value. */
const flagsIn = ({ flags = [] }) =>
  flags.map(({ names, takes, choices }) => names + (takes ? `=${choices?.join('|') ?? takes}` : '')).join(' ');

/** Commands as `name|alias[flags](subcommands)`. */
const commandsIn = ({ commands = [] }) =>
  commands
    .map(
      (each) =>
        [each.name, ...(each.aliases ?? [])].join('|') +
        (each.flags ? `[${flagsIn(each)}]` : '') +
        (each.commands ? `(${commandsIn(each)})` : ''),
    )
    .join(' ');

const options = (...rows) => `Options:\n${rows.map((row) => `  ${row}\n`).join('')}`;
const PLACEHOLDERS = ['--in <a>  In', '--out <b>  Out', '--at <c>  At'];

describe('the flags of a page', () => {
  test.each([
    ['Options:\n[--cone <low|high>]\n\n  --cone\n    Heat', '--cone=low|high'],
    ['Options:\n[-c|--cone <n> [-c|--cone <n> ...]]\n\n  --cone\n    Heat', '-c,--cone=1'],
    ['Options:\n[-S|--slow|--fast] [-ws|--wet-stock]', '-S,--slow --fast -ws,--wet-stock'],
    [`Usage: kiln [--log kiln.log] --all <batch>\n\n${options('--log  Log', '--all  All')}`, '--log=1 --all'],
    [`Usage: kiln [--cone <n>]\n\n${options(...PLACEHOLDERS, '--cone  Heat')}`, '--in=1 --out=1 --at=1 --cone=1'],
    [`Usage: kiln [-ab]\n\n${options('-qqq  Silent')}`, '-qqq -a -b'],
  ])('take their values from its usage: %j', (page, expected) => {
    expect(flagsIn(read(page).spec)).toBe(expected);
  });

  test.each([
    [['--state string   Filter: {hot|cold}'], '--state=hot|cold'],
    [['--shell=NAME   Dialect (sh, bash, dash)'], '--shell=sh|bash|dash'],
    [['--clay=NAME   A clay, such as (red, white, grey)'], '--clay=1'],
    [['--clay=NAME   A clay (red, white, etc)'], '--clay=1'],
    [['--clay=NAME   A clay (optional, repeatable, deprecated)'], '--clay=1'],
    [['--from <src>   The source (path, label, uuid)'], '--from=1'],
    [['--plan=FILE   The plan (json, yaml, toml)'], '--plan=1'],
    [['--all   Fire everything (cups, bowls, tiles)'], '--all'],
    [['-m, --minify ····· Shrink it'], '-m,--minify'],
    [['-., --dots   Hidden pots too'], '-.,--dots'],
    [
      ['-:, --next   The next batch', '--again, -!  Once more', '-% --share  A part'],
      '-:,--next -!,--again -%,--share',
    ],
    [['-a  All', '-: read the input', '-:  the same'], '-a'],
    [['--auth USER[:PASS] | TOKEN, -a USER[:PASS] | TOKEN\n    Who'], '-a,--auth=1'],
    [['--auth USER | TOKEN, -a  Who', '--from=<file> | <url>  Source'], '-a,--auth=1 --from=1'],
    [['--heat low | mid | high  How hot', '--at FILE | -a FILE  Where'], '--heat=low|mid|high -a,--at=1'],
    [['--minify shrink the pots a little', '-q, --quiet say nothing at all'], '--minify -q,--quiet'],
    [['--help (-h)  Show this'], '-h,--help'],
    [['-R, --kiln [SITE/]NAME  Which'], '-R,--kiln=1'],
    [['--since <date|age>  From when'], '--since=1'],
    [['-p, --style=plain  No glaze'], '-p --style=1'],
    [['-p, --style=plain  No glaze', '--style=WORD  Glaze', '-o, --out=file  Where'], '-p --style=1 -o,--out=1'],
    [['-u, --user=who  Potter', '-o, --out=file  Where'], '-u,--user=1 -o,--out=1'],
    [['-s plain, --style=plain  No glaze'], '-s,--style=1'],
    [['-C, --cone=NUM  Heat', '-NUM  The same'], '-C,--cone=1'],
    [['--left, --right\n    Show one side.'], '--left --right'],
    [['-1, --left, -2, --right\n    Show one side.'], '-1,--left -2,--right'],
    [['--color, --colour  Tint', '-q, --quiet, --silent  Hush'], '--color,--colour -q,--quiet,--silent'],
    [['-s NAME    --shelf=NAME    Where'], '-s,--shelf=1'],
    [['--sign, --signoff  Mark it', '-h, -H  Help, short or long'], '--sign --signoff -h -H'],
    [['-hot -cone N -cold'], '-hot -cone=1 -cold'],
    [['-l, --lid, --lidded, -L, --lidless  Which'], '-l,--lid,--lidded -L,--lidless'],
    [['--left, --right <n>  How far'], '--left=1 --right=1'],
    [['-c, --check, --check=first  Look'], '-c --check=optional'],
    [['--pretty[=<style>], --format=<style>  Looks'], '--pretty=optional --format=1'],
    [['--heat=SET  Heat', '-q, --heat=low,slow  Gently'], '--heat=1 -q'],
    [['--old (deprecated)  Old', '--new [experimental]  New', '-1 ("one"), --once  Once'], '--old --new -1,--once'],
    [['--set=VAR[=ARG]  Set', '--ref[-if-able] <kiln>  Copy'], '--set=1 --ref=1'],
    [['--at <branch|tag>  Where', '--as <text|json>  How', '--mode=(+|-)x  Mode'], '--at=1 --as=text|json --mode=1'],
    [['--token <token>  Access (github, gitlab, gitea)'], '--token=1'],
    [['-a  All', '-Idirectory  Look there'], '-a'],
    [['-a  All', '--trace-all <file> Like --trace, but more'], '-a --trace-all=1'],
    [['--slow', '--cone <n> Heat of it', '--fast Go fast'], '--slow --cone=1 --fast'],
    [['• -o, --out <file>\n    Where'], '-o,--out=1'],
  ])('with the rows %j are %s', (rows, expected) => {
    expect(flagsIn(read(options(...rows)).spec)).toBe(expected);
  });

  test('have no guessed values where the placeholder names kinds of value', () => {
    const [flag] = read(options('--since <date|age>  From when')).spec.flags;
    expect(guessValue(flag)).not.toBeInstanceOf(Array);
  });

  test.each([
    [options('--shelf  Where (default: low)'), '--shelf=1'],
    [options('--cone  Heat. Defaults to 6.'), '--cone=1'],
    [options('--port  Port [8080]', '--tint  Colour (default: detected)'), '--port=1 --tint'],
    [`${options('-s  Sign')}\nExamples:\n\n  -se -r Ann [file]   sign and send`, '-s'],
    [
      options('--vent  Air (default: false)', '--fan  Air [default: auto]', '--lid  Shut (default mode)'),
      '--vent --fan --lid',
    ],
    [options(...PLACEHOLDERS, '--metric  Use it (default: imperial)'), '--in=1 --out=1 --at=1 --metric'],
    [`${options('--shelf  Where')}\nExamples:\n  $ kiln --shelf=low`, '--shelf=1'],
    [`${options('--shelf  Where')}\nExamples:\n  $ kiln --shelf=low\n  $ kiln --shelf`, '--shelf=optional'],
    [`${options('--cone  Heat', '--all  All')}\nExamples:\n  $ kiln --cone 6 --all cups`, '--cone=1 --all'],
    [`${options('--vent  Air')}\nExamples:\n  $ kiln --vent=false`, '--vent'],
  ])('without placeholders follow the evidence of %j', (page, expected) => {
    expect(flagsIn(read(page).spec)).toBe(expected);
  });
});

describe('the commands of a page', () => {
  test.each([
    ['Commands\n  light\n  fire [--slow] [--cone <n>]', 'light fire[--slow --cone=1]'],
    ['  Usage\n    $ kiln [command]\n  Commands\n    light\n    fire [--slow]', 'light fire[--slow]'],
    ['Positional arguments:\n  <command>\n    fire   Fire it\n    cool (c)\n  batch    Which', 'fire cool|c'],
    ['positional arguments:\n  {fire,cool}  What to do\n    fire   Fire it\n    cool   Cool it', 'fire cool'],
    ['Commands:\n  fire    cool    load\n  unload  list', 'fire cool load unload list'],
    ['Standard commands\nfire    cool    load\nunload', 'fire cool load unload'],
    ['Commands:\n\n  kiln fire [--cone,-c #0]\n    Fire it', 'fire[-c,--cone=1]'],
    ['Heat:\n\n  kiln fire [--cone,-c #0]\n    Fire it', 'fire[-c,--cone=1]'],
    ['Commands:\n\n  kiln shelf clean [--all]\n    Sweep it', 'shelf(clean[--all])'],
    ['Usage:\n  kiln fire [--slow]\n  kiln cool', 'fire[--slow] cool'],
    ['COMMANDS\n  fire:         Fire\n  unload-shelf: Unload', 'fire unload-shelf'],
    ['Commands\n  fire\n\nTo learn more, run a command\n  $ npx kiln fire --help', 'fire'],
    ['Commands\n  start, export\n  remove, rm', 'start export remove|rm'],
    ['Commands:\n  start, stop   Switch it\n  run, run-all  Fire', 'start stop run run-all'],
    ['kiln fire [--cone,-c #0]\n    Fire it', 'fire[-c,--cone=1]'],
    ['Environment Commands:\n  show-env  Show it', 'show-env'],
    ['Commands:\n  set-glaze POT KEY=VALUE... Set the glaze', 'set-glaze'],
    ['Commands:\n  fire         Fire\n  unload-shelf A quick way\n  vent         Air', 'fire unload-shelf vent'],
    ['Commands:\n  clean-shelf sweep it\n  close-vents Shut them\n  fire        Fire', 'clean-shelf close-vents fire'],
    ['Commands:\n  fire         Fire\n\nMore Commands:\n  unload-shelf Take it out', 'fire unload-shelf'],
    ['Commands:\n  fire         Fire\n  everything else is in the manual', 'fire'],
    ['Commands:\n  fire       Fire\n\n  everything else is in the manual', 'fire'],
    ['Commands:\n  ls  List\n  see the manual', 'ls'],
    ['Commands:\n  fire  Fire\n\nRun kiln help <command> for more information.', 'fire'],
    ['Commands:\n  fire  Fire\n\nDocs:  https://kiln.example\nnote - firing takes all night', 'fire'],
    ['Commands:\nfire  Fire\n\nSee <https://kiln.example> for the manual.', 'fire'],
    ['Usage: kiln <command>\n\nCommands:\n  fire  Fire\n\nGlazes:\n  matte  Dull', 'fire'],
    ['Usage: kiln <command>\n\nCommands:\n  Heat:\n    fire  Fire\n\n  Rest:\n    cool  Cool', 'fire cool'],
  ])('%j are %s', (page, expected) => {
    expect(commandsIn(read(page).spec)).toBe(expected);
  });

  const MANUAL = 'NAME\n    kiln - fire pots\n\nSYNOPSIS\n    kiln [<command>]\n\nDESCRIPTION\n';
  test.each([
    'Usage: kiln [options]\n\nkiln ships with NO GUARANTEE.  Use it with care.',
    'Usage: kiln <command>\n\nCommands:\n  kiln has none yet.  Ask again.',
    'Usage: kiln <command>\n\nCommands:\n  kiln has none yet',
    'kiln v1.2.3 - fires pots\n\nUsage: kiln [options]',
    'kiln cli - fires pots\n\nUsage: kiln [options]',
    'Usage: kiln [options]\n\nkiln reads stdin - use a pipe',
    'Usage: kiln <command>\n\nColours:\n  red  An error',
    'Usage: kiln [options]\n\nkiln cups -x lids   fires the cups alone',
    'Usage: kiln <command>\n\nShelves:\n    o---o---o  top\n         \\\n          o---o  low',
    `${MANUAL}    Type the following commands:\n\n        kiln cups\n        kiln tiles\n`,
    `${MANUAL}    Suppose this:\n\n        cups  top\n`,
    'Arguments:\n  <command>\n          what to run\n  <batch>\n    cups or tiles',
  ])('%j are none', (page) => {
    expect(commandsIn(read(`${page}\n\n${options('--hot  Heat')}`).spec)).toBe('');
  });

  test("do not include other commands that a command's page mentions", () => {
    expect(commandsIn(read('Related commands:\n  kiln cool  Cool it\n\nOptions:\n  --hot  Heat', 'fire').spec)).toBe(
      '',
    );
  });

  const SUBPARSERS = 'usage: kiln <command> ...\n\npositional arguments:\n  <command>\n    fire   Fire it\n\n';
  test.each([
    ['Commands:\n  fire  Fire\n\nMore at `kiln help <SUBCOMMAND>`', 'help'],
    [SUBPARSERS + options('-h, --help  show this help message and exit'), '--help'],
    [SUBPARSERS + options('-h, --help  Print this page'), undefined],
    ['Commands:\n  fire  Fire\n\nFor help on one of them, run\n  kiln <command> -h\n', '-h'],
    ['To see the options of a command:\n  kiln COMMAND -h\n\nCommands:\n  fire  Fire', '-h'],
    ['Commands:\n  fire  Fire\n\nRun "kiln <command>\n-h" to see which flags it has.', '-h'],
    ['Commands:\n  fire  Fire\n\nRun "kiln <sub-\ncommand> -h" for help.', '-h'],
    ['Commands:\n  fire  Fire\n\nFor information from another kiln, run\n  kiln <command> -h HOST', undefined],
    ['Commands:\n  fire  Fire\n\nFor help, read on. Sizes are short with\n  kiln <command> -h', undefined],
    ['Commands:\n  fire  Fire\n\nFor help, do not run\n  kiln <command> -h', undefined],
    // Astro has this layout, and `astro create-key --help` creates a key.
    ['kiln [command] [...flags]\n\nCommands\n  fire  Fire\n\nGlobal Flags\n  --help  Show this', undefined],
  ])('%j are asked with %s', (page, asking) => {
    expect(read(page).asking).toBe(asking);
  });
});
