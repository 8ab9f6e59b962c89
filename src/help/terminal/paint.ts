import type { Place } from '../../spec/tree.js';
import { sanitize, visibleText } from '../../terminal/text.js';
import { type Look, link } from '../../theme/look.js';
import { codePieces, commandLinePieces, type Piece, usagePieces } from '../sections/pieces.js';
import { parseSpans } from '../sections/spans.js';

/** The context needed to style text on one help page. */
export interface Painter {
  readonly look: Look;
  /** The page's command, used to recognise subcommands and flags in the text. */
  readonly page: Place | undefined;
}

export function paintPieces(pieces: readonly Piece[], { look }: Painter): string {
  const paint = ({ text, role, styled }: Piece): string =>
    (look.level > 0 && styled) || (role ? look.styles[role](text) : text);
  return pieces.map(paint).join('');
}

export function paintCommandLine(line: string, painter: Painter): string {
  if (painter.look.level === 0) return line;
  return paintPieces(commandLinePieces(line, painter.page), painter);
}

export function paintUsage(line: string, painter: Painter): string {
  if (painter.look.level === 0 || line.includes('\u001b')) return line;
  return paintPieces(usagePieces(line, painter.page), painter);
}

/** The backticks stay unless styles show where the code begins and ends. */
export function paintCode(code: string, painter: Painter): string {
  const { level, styles } = painter.look;
  const pieces = level > 0 ? codePieces(code, painter.page) : [{ text: code }];
  const isMarked = pieces.every((piece) => !piece.text.trim() || paintPieces([piece], painter) !== piece.text);
  const tick = isMarked && code.trim() === code ? '' : styles.note('`');
  return tick + paintPieces(pieces, painter) + tick;
}

export function paintLink(text: string, url: string, { look }: Painter): string {
  return link(look.styles.link(text), url, look);
}

/** A description, with its code spans and links. */
export function paintText(text: string, painter: Painter): string {
  const clean = sanitize(text, painter.look.level > 0);
  // Fast path: without colour, a code span stays as it is.
  const visible = visibleText(clean);
  const mayHaveCode = painter.look.level > 0 && visible.includes('`');
  if (!mayHaveCode && !visible.includes('://') && !visible.includes('mailto:')) return clean;
  return parseSpans(clean)
    .map(({ kind, text, url }) => {
      if (kind === 'code') return paintCode(text, painter);
      return url ? paintLink(text, url, painter) : text;
    })
    .join('');
}
