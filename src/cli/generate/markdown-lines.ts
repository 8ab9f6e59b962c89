// As much of Markdown's structure as is needed to find headings and markers.

export interface Heading {
  readonly level: number;
  readonly title: string;
  /** The next line is its underline, of `=` or `-`. */
  readonly isUnderlined?: boolean;
}

export interface MarkdownLine {
  /** The line with its line end. */
  readonly raw: string;
  /** It belongs to a fenced code block or to front matter, so it is neither a heading nor a marker. */
  readonly isLiteral: boolean;
  readonly heading?: Heading;
}

function headingOf(line: string, next: string): Heading | undefined {
  const [, hashes, title = ''] = /^ {0,3}(#{1,6})(?:\s+(.*?)(?:\s+#+)?)?$/.exec(line) ?? [];
  if (hashes) return { level: hashes.length, title };
  const [, digit, content = ''] = /^ {0,3}<h([1-6])\b[^>]*>(.*)/i.exec(line) ?? [];
  if (digit) return { level: Number(digit), title: content.replace(/<[^>]*>/g, '') };
  // Under a list item, a quotation, a table or HTML, dashes are a rule.
  const isUnderlined = /^ {0,3}(=+|-+)\s*$/.test(next) && /^ {0,3}(?![-*+]\s|\d+[.)]\s|[-=]+$)[^\s<>|]/.test(line);
  return isUnderlined ? { level: next.includes('=') ? 1 : 2, title: line.trim(), isUnderlined } : undefined;
}

export function markdownLines(text: string): MarkdownLine[] {
  const raws = text.match(/[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+/g) ?? [];
  const lines = raws.map((raw) => raw.replace(/^\uFEFF/, '').trimEnd());
  const frontMatterEnd = lines[0] === '---' ? lines.indexOf('---', 1) : -1;
  let fence: string | undefined;
  let isInComment = false;
  return lines.map((line, index) => {
    const raw = raws[index] as string;
    if (index <= frontMatterEnd) return { raw, isLiteral: true };
    if (fence) {
      if (/^\s*(`+|~+)$/.test(line) && line.includes(fence)) fence = undefined;
      return { raw, isLiteral: true };
    }
    if (isInComment || /^\s*<!--/.test(line)) {
      isInComment = !line.includes('-->');
      return { raw, isLiteral: false };
    }
    fence = /^\s*(?:[-*+] +|\d+[.)] +)?(`{3,}(?!.*`)|~{3,})/.exec(line)?.[1];
    return fence
      ? { raw, isLiteral: true }
      : { raw, isLiteral: false, heading: headingOf(line, lines[index + 1] ?? '') };
  });
}
