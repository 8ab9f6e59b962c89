import { takesOf, withoutDashes } from '../../spec/flags.js';
import type { Flag } from '../../spec/types.js';
import type { Labels } from './usage.js';

/** A flag's name that ends in one of these does not end in the name of its value. */
const NO_NOUN = /^(.{0,2}|from|into|with|for|per|only|all|after|before|since|until|out|\d+)$/;

/** A name for a value that its declaration has not named, from what it completes to or else from the flag's name. */
function valueName(flag: Flag, labels: Labels): string {
  const { type, complete, choices, description = '' } = flag;
  if (type === 'number') return labels.numberPlaceholder;
  if (type && type !== 'string') return type;
  if (complete === 'directories') return labels.folderPlaceholder;
  if (complete === 'files' || (typeof complete === 'object' && 'extensions' in complete)) return labels.filePlaceholder;
  // A flag with no type is often a switch, whose name says nothing of a value.
  if (takesOf(flag) === 'optional') return labels.valuePlaceholder;
  const [longest = ''] = [...flag.names].sort((a, b) => b.length - a.length);
  const words = withoutDashes(longest).split(/[-_.]|(?<=[a-z])(?=[A-Z])/);
  const last = (words.at(-1) as string).toLowerCase();
  const isOpen = !complete && !choices;
  if (/^(dir|directory|folder|cwd)$/.test(last) && isOpen) return labels.folderPlaceholder;
  if (/file-?name$/i.test(longest)) return labels.filePlaceholder;
  const isSettings = last.endsWith('config') && isOpen;
  if (isSettings && (/\b(file|path)\b/i.test(description) || !/=|json|key|name/i.test(description)))
    return labels.filePlaceholder;
  return NO_NOUN.test(last) ? labels.valuePlaceholder : last;
}

/** What follows a flag's name, with the space before it. */
export function placeholderOf(flag: Flag, labels: Labels): string {
  const takes = takesOf(flag);
  if (takes === 0) return '';
  const given = (flag.placeholder ?? valueName(flag, labels)).replace(/^[<[]([^<>[\]]*)[>\]]$/, '$1');
  if (/^[<[]/.test(given)) return ` ${given}`;
  const name = given + (flag.comma && !given.includes(',') ? ',…' : '');
  if (typeof takes === 'number') return ` <${name}>`.repeat(takes);
  const more = takes === 'optional' || flag.comma ? '' : '…';
  return takes === 'many' ? ` <${name}${more}>` : ` [${name}${more}]`;
}
