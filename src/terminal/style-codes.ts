/** As the source of a regular expression: the escape sequence that sets a colour or a style. */
export const STYLE_CODE = '\\u001b\\[[\\d;:]*m';

export function withoutStyles(text: string): string {
  return text.includes('\u001b') ? text.replace(new RegExp(STYLE_CODE, 'g'), '') : text;
}
