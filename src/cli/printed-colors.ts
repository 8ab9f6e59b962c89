// Colours one line of a program's own help text, by what the reader took it for.
import { type Painter, paintCommandLine, paintUsage } from '../help/terminal/paint.js';
import { lineage } from '../spec/tree.js';
import type { PrintedLine } from './read/help-text/outline.js';

/** Colours code spans and URLs. Unlike a description in a spec, a link keeps the form in which it was written. */
function paintProse(text: string, { look: { styles } }: Painter): string {
  return text.replace(/`[^`]+`|https?:\/\/\S*[\w/]/g, (span) =>
    (span.startsWith('`') ? styles.code : styles.link)(span),
  );
}

function paintTerm(term: string, role: 'flag' | 'command' | 'argument', { look: { styles } }: Painter): string {
  return term.replace(/(<[^<>]*>|(?<==)[^ ,\]]+)|(?<![\w-])(--?[\w?.[][\w\]-]*)|\w[\w:.-]*/g, (word, value, flag) => {
    if (flag) return styles.flag(word);
    return value || role === 'flag' ? styles.placeholder(word) : styles[role](word);
  });
}

/** The line's term, with its indent and gap, and the rest of it. Both are painted. */
export function partsOf(line: PrintedLine, painter: Painter): [string, string] {
  const { text, role } = line;
  const margin = ' '.repeat(line.indent);
  const { styles } = painter.look;
  if ('end' in line) {
    const term = paintTerm(text.slice(0, line.end), line.role, painter);
    return line.end < text.length ? [margin + term, paintProse(text.slice(line.end), painter)] : [margin, term];
  }
  if (role === 'heading') return [margin, styles.heading(text)];
  if (role === 'usage') {
    const [label = ''] = /^usage:? +/i.exec(text) ?? [];
    return [margin + styles.heading(label), paintUsage(text.slice(label.length), painter)];
  }
  const program = painter.page && lineage(painter.page)[0]?.command.name;
  const isCommandLine = role === 'example' && (/^[$#] /.test(text) || text.startsWith(`${program} `));
  return [margin, isCommandLine ? paintCommandLine(text, painter) : paintProse(text, painter)];
}
