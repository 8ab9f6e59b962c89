// Decides which further help pages may be requested. `app deploy --help` must not deploy, so the parent's page has to
// show that asking is safe.

/** How a command is asked for its page: `app <command> --help`, `app <command> -h` or `app help <command>`. */
export type Asking = '--help' | '-h' | 'help';

const ANY_COMMAND = String.raw`(?:[<[{](?:sub-? ?)?(?:command|cmd)(?:(?:[ _]|- ?)?name)?[>\]}]|[<[{](?:SUB)?COMMAND[>\]}]|\b(?:SUB)?COMMAND\b)`;

const SHORT_HELP = `${ANY_COMMAND} -h`;
const HELP_TOPIC = String.raw`(?:help|info|information|details|usage|options|flags)\b`;
/** The end of a quotation, a sentence or the page, or else the next sentence or heading. */
const NO_VALUE = String.raw`(?=["'\x60.)]|\s*$| [A-Z][a-z]+[ :])`;

const STATEMENTS: readonly (readonly [Asking, RegExp])[] = [
  ['--help', new RegExp(`${ANY_COMMAND} (?:-h ?[|/] ?)?--help\\b`)],
  ['--help', /\b(?:any|each|every|a) (?:sub-?)?command with (?:the )?[`'"]?--help\b/i],
  ['--help', /--help[`'"]? (?:after|with|on) (?:any|each|every|a) (?:sub-?)?command\b/i],
  ['--help', /--help,? (?:-h )?(?:[a-z]+ ){1,3}(?:about|for|on) (?:any|each|a) (?:sub-?)?command\b/i],
  // `-h` may be a host, so the sentence must say what it is for, either after it or before.
  ['-h', new RegExp(`${SHORT_HELP}["'\`]?,? (?:[a-z]+ ){0,3}(?:help|information|details)\\b`)],
  ['-h', new RegExp(`${SHORT_HELP}["'\`]? (?:for|to) (?:[a-z']+ ){0,5}${HELP_TOPIC}`)],
  ['-h', new RegExp(`${SHORT_HELP}(?<=\\b(?:[Ff]or|[Tt]o) (?:[a-z']+ ){0,3}${HELP_TOPIC}[^.]{1,80})${NO_VALUE}`)],
];

const ARGPARSE_HELP = /-h, --help show this help message and exit/;

/** Parsers that handle `--help` for every subcommand, each recognised by the fixed text in its help pages. */
const LAYOUTS: Readonly<Record<string, readonly RegExp[]>> = {
  argparse: [ARGPARSE_HELP, /\{[\w,:-]+\} \.\.\./],
  bpaf: [/ Available commands: /, /-h, --help Prints help information/],
  clap: [/ help Prints? this message or the help of the given subcommand/],
  clapWithoutHelpCommand: [
    /\[(?:OPTIONS|FLAGS)\] [<[](?:SUB)?COMMAND[>\]]/,
    /-h, --help Print help(?: \(| -| [A-Z]| ?$)/,
  ],
  // A program may reword clap's own rows, but not its usage line or its notes on values.
  clapReworded: [
    /Usage: [\w .-]{1,80} \[OPTIONS\] [<[]COMMAND[>\]] Commands: /,
    / -h, --help /,
    /\[possible values: |\[env: \w+=/,
  ],
  click: [/--help Show this message and exit\./, /\[OPTIONS\] COMMAND/],
  cobra: [/ Available Commands: /, /-h, --help help for /],
  commander: [/-h, --help (?:display help for command|output usage information)/, /\[options\] \[command\]/],
  oclif: [/\bUSAGE \$ \S+ (?:[\w:-]+ )*\[?COMMAND\]? /],
  urfave: [/ COMMANDS: /, /--help, -h show help/],
  yargs: [/ Commands: /, /--help Show help \[boolean\]/],
};

const BY_HELP_COMMAND = new RegExp(
  ` help (?:${ANY_COMMAND}|(?:Show|Display|Print|Get)s? help (?:about|for|on) (?:a command|commands))`,
);
const WARNING = /\b(?:not|never|don't)\b[^.]{0,40}$/i;

function says(page: string, statement: RegExp): boolean {
  const index = page.search(statement);
  return index >= 0 && !WARNING.test(page.slice(Math.max(index - 60, 0), index));
}

/** How the page's subcommands can safely be asked for help, if at all. `page` has single spaces between its words. */
export function askingOf(page: string, hasSubparsers = false): Asking | undefined {
  const said = STATEMENTS.find(([, statement]) => says(page, statement))?.[0];
  if (said) return said;
  if (Object.values(LAYOUTS).some((marks) => marks.every((mark) => mark.test(page)))) return '--help';
  // argparse may show a placeholder in place of the braces, but its usage line still has the dots.
  if (hasSubparsers && ARGPARSE_HELP.test(page) && page.includes(' ... ')) return '--help';
  return says(page, BY_HELP_COMMAND) ? 'help' : undefined;
}

/** The arguments that print a longer help page, such as `--help --all`, if this page mentions them. */
export function longerPageOf(page: string): string[] | undefined {
  return /--help(?:-all|=(?:all|verbose)| (?:--all|all|options))(?=["'`]|\.? (?![a-z])|$)/.exec(page)?.[0].split(' ');
}
