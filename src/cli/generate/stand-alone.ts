import { generateScript } from '../../complete/script/script.js';
import type { Shell, Spec } from '../../spec/types.js';
import { answersItself } from '../relay/words.js';

const EXPLANATION =
  '# No program is asked. Where the table cannot answer, the reply is: files, after any "=" of the word.';

/** In place of each shell's `request` template. docs/formats.md describes the reply. */
const FILES_INSTEAD = {
  'bash/request.bash': `${EXPLANATION}
tw_request() {
  printf '%s\\n' ::tabwright:1:begin -f ":\${2%"\${2#*=}"}" ::tabwright:1:end
}
`,
  'zsh/request.zsh': `${EXPLANATION}
tw_request() {
  print -rl -- ::tabwright:1:begin -f ":\${(M)2#*=}" ::tabwright:1:end
}
`,
  'fish/request.fish': `${EXPLANATION}
function tw_request
    printf '%s\\n' ::tabwright:1:begin -f ":$(string match -r -- '^[^=]*=' $argv[2])" ::tabwright:1:end
end
`,
  'powershell/request.ps1': `    ${EXPLANATION}
    function Send-Request([string[]] $words) {
        '::tabwright:1:begin', '-f', (':' + [regex]::Match($words[-1], '^[^=]*=').Value.Replace('\\', '\\\\')), '::tabwright:1:end'
    }
`,
};

/** A script that needs no `tabwright` command, and asks the program only if that is enhanced. */
export function standAloneScript(spec: Spec, shell: Shell, otherNames: readonly string[]): string {
  if (answersItself(spec)) return generateScript(spec, shell, [], otherNames);
  // With `dynamic`, the table would leave every line to a program that cannot answer.
  const completion = { ...spec.completion, dynamic: false };
  return generateScript({ ...spec, completion }, shell, [], otherNames, FILES_INSTEAD);
}
