#!/usr/bin/env node
// Prints the line for a shell's start-up file that loads the completion beside this file.
const { existsSync, fstatSync, readdirSync, readFileSync } = require('node:fs');
const { basename, join } = require('node:path');

const posix = (path) => `'${path.replace(/'/g, "'\\''")}'`;
const fish = (path) => `'${path.replace(/[\\']/g, '\\$&')}'`;
// PowerShell reads a program's output in the console's code page, so the line is ASCII.
const powershell = (path) =>
  `('${path.replace(/'/g, "''").replace(/[^ -~]/g, (c) => `' + [char] ${c.charCodeAt(0)} + '`)}')`;
const sourced = (file) => `if [ -r ${file} ]; then . ${file}; fi`;

/** Each shell's folder, quoting and line. A line does nothing once the package is gone. */
const SHELLS = {
  bash: ['bash-completion/completions', posix, sourced],
  zsh: ['zsh/site-functions', posix, sourced],
  fish: ['fish/vendor_completions.d', fish, (file) => `if test -r ${file}; source ${file}; end`],
  powershell: ['powershell', powershell, (file) => `if (Test-Path -LiteralPath ${file}) { . ${file} }`],
};

function fail(message) {
  console.error(message);
  process.exitCode = 1;
}

/** A program with several names has a copy of its script under each. */
function scriptsIn(folder) {
  const entries = readdirSync(folder).map((name) => [readFileSync(join(folder, name), 'utf8'), join(folder, name)]);
  return [...new Map(entries.filter(([text]) => /^.*\n.*`tabwright generate`/.test(text))).values()];
}

function printCompletion(given) {
  const name = typeof given === 'string' ? given : basename(process.env.SHELL || 'powershell', '.exe');
  const shell = name.toLowerCase().replace(/^pwsh$/, 'powershell');
  const shipped = Object.keys(SHELLS).filter((each) => existsSync(join(__dirname, SHELLS[each][0])));
  if (shipped.length === 0) return fail(`There are no scripts in ${__dirname}. Do not bundle or move completion.cjs.`);
  if (!shipped.includes(shell))
    return fail(`There is no completion for "${name}". Name one of: ${shipped.join(', ')}.`);
  const [folder, quote, line] = SHELLS[shell];
  // The start-up file may not end in a newline. PowerShell appends through a pipe, which hides the file.
  if (shell === 'powershell' || fstatSync(1).size > 0) console.log();
  for (const file of scriptsIn(join(__dirname, folder))) console.log(line(quote(file)));
}

module.exports = printCompletion;
if (require.main === module) printCompletion(process.argv[2]);
