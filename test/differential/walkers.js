import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSession, prepareHome } from '../support/session.js';
import { ROOT } from '../support/tools.js';

// For each shell: load a script, then list what it offers for each of several lines, as whole unquoted words.

const posix = (word) => `'${word.replaceAll("'", "'\\''")}'`;
const backslashed = (word) => word.replace(/[^\w/.,:=@+é日🚀’-]|^=/gu, '\\$&');

/** The word under the cursor is escaped, not quoted, so that the line ends outside any quote. */
function unixLine(words, quote) {
  return [
    'app',
    ...words.slice(0, -1).map((word) => (/^[\w-]+$/.test(word) ? word : quote(word))),
    backslashed(words.at(-1)),
  ].join(' ');
}

function sections(output) {
  return output
    .split('\u0001\n')
    .slice(0, -1)
    .map((section) => section.split('\n').filter(Boolean));
}

const BASH_DRIVER = `set -u
TABWRIGHT_HINTS=0
# This keeps out ./ and ../, which bash offers as for cd, and the engine does not.
shopt() { [[ \${2-} != globskipdots ]] && builtin shopt "$@"; }
compopt() { [[ $* != *default || $* == *bashdefault ]] || native=1; }
offer() {
  local native='' reply
  COMP_LINE=$1 COMP_POINT=\${#1} COMP_TYPE=9
  _tabwright_app app "$2" ''
  [[ $native ]] && for reply in "$3"*; do [[ -e $reply ]] && printf '%s\\n' "$4$reply"; done
  for reply in \${COMPREPLY[@]+"\${COMPREPLY[@]}"}; do eval "printf '%s\\n' $5$reply"; done
  printf '\\1\\n'
}
`;

async function bash(sandbox) {
  return {
    offers(script, lines) {
      const calls = lines.map((words) => {
        const typed = backslashed(words.at(-1));
        // readline's word starts after the last unescaped = or :
        const [, kept, tail] = /^(.*(?<!^\\)[=:])?(.*)$/su.exec(typed);
        const plain = (text = '') => text.replace(/\\(.)/gu, '$1');
        return `offer ${[unixLine(words, posix), tail, plain(tail), plain(kept), kept ?? ''].map(posix).join(' ')}`;
      });
      const { stdout, stderr } = sandbox.run('bash', [
        sandbox.write('run.bash', `${script}\n${BASH_DRIVER}${calls.join('\n')}`),
      ]);
      if (stderr) throw new Error(stderr);
      return sections(stdout);
    },
    close() {},
  };
}

async function fish(sandbox) {
  const quote = (word) => `'${word.replace(/[\\']/g, '\\$&')}'`;
  return {
    offers(script, lines) {
      const calls = lines.map((words) => `complete -C ${quote(unixLine(words, quote))}; echo \\x01`);
      const { stdout, stderr } = sandbox.run('fish', [
        '--no-config',
        sandbox.write('run.fish', `${script}\n${calls.join('\n')}`),
      ]);
      if (stderr) throw new Error(stderr);
      return sections(stdout).map((offered, index) => {
        const words = offered.map((line) => line.split('\t')[0]).filter((word) => word.startsWith(lines[index].at(-1)));
        // Two words, of which the second is the first with a mark, are one candidate with no space after it.
        return words.length === 2 && words.some((word) => words.includes(`${word}.`) || words.includes(`${word},`))
          ? { twins: words }
          : words;
      });
    },
    close() {},
  };
}

const ZSH_SPY = `compadd() {
  local -a spied
  local -a given=(\${argv[1,(i)--]})
  if (( ! \${given[(I)-[ODAE]*]} )); then
    builtin compadd -O spied "$@"
    (( $funcstack[(I)_path_files] )) && spied=("\${(M)\${(Q)PREFIX}##*/}\${(@Q)^spied}")
    (( $#spied )) && print -rl -- "\${(Q)IPREFIX}"\${^spied} >> ../offered
  fi
  builtin compadd "$@"
}
next-line() { print -r -- $'\\1' >> ../offered; BUFFER= }
zle -N next-line; bindkey '^N' next-line; unsetopt autolist automenu`;

async function zsh(sandbox) {
  prepareHome(sandbox, 'zsh', `autoload -Uz compinit; compinit -u\n${ZSH_SPY}`);
  const session = await openSession(sandbox, 'zsh');
  return {
    async offers(script, lines) {
      const log = sandbox.write('offered', '');
      await session.run(`source ${sandbox.write('script.zsh', script)}`);
      session.terminal.raw = '';
      for (const [index, words] of lines.entries()) {
        session.terminal.send(`${unixLine(words, posix)}\t\u000e`);
        await session.terminal.until('the TAB', () => sections(readFileSync(log, 'utf8')).length > index);
      }
      if (/_tabwright_app\w*:/.test(session.terminal.raw)) throw new Error(session.terminal.raw);
      return sections(readFileSync(log, 'utf8'));
    },
    close: () => session.close(),
  };
}

async function powershell(sandbox) {
  prepareHome(sandbox, 'powershell');
  const session = await openSession(sandbox, 'powershell');
  const quote = (word) => (/^[a-z-]+$/i.test(word) ? word : `'${word.replace(/['’]/g, '$&$&')}'`);
  const unquote = (text) => (text.startsWith("'") ? text.replace(/^'|'$/g, '').replace(/(['’])\1/g, '$1') : text);
  return {
    async offers(script, lines) {
      await session.run(`. '${sandbox.write('script.ps1', script)}'`);
      const offered = [];
      for (const words of lines) {
        const { matches } = await session.complete(
          `app ${words.slice(0, -1).map(quote).join(' ')} ${words.at(-1) && quote(words.at(-1))}`,
        );
        offered.push(matches.map(({ text }) => unquote(text)).filter((word) => word.startsWith(words.at(-1))));
      }
      return offered;
    },
    close: () => session.close(),
  };
}

export const DRIVERS = { bash, zsh, fish, powershell };

/** The words of each request: those between the program's name and the final --help. */
export function requestedLines(log) {
  const decode = (word) => (word.startsWith(':') ? word.slice(1) : Buffer.from(word.slice(1), 'hex').toString());
  return readFileSync(log, 'utf8')
    .split('\u0001')
    .map((request) => JSON.stringify(request.split('\0').slice(3, -2).map(decode)));
}

const GENERATED = {
  bash: 'bash-completion/completions/app',
  zsh: 'zsh/site-functions/_app',
  fish: 'fish/vendor_completions.d/app.fish',
  powershell: 'powershell/app.ps1',
};

/** The script that `tabwright generate` writes for a spec of `app`, with no program behind it. */
export function scriptAlone(sandbox, spec, shell) {
  const file = sandbox.write('app.json', JSON.stringify({ specVersion: 1, name: 'app', ...spec }));
  sandbox.node(join(ROOT, 'dist/bin.cjs'), ['generate', file, '--out', '../share', '--shells', shell, '--no-man']);
  return sandbox.read(`share/${GENERATED[shell]}`);
}
