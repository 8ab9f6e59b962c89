import { sanitizeLine, visibleText } from './text.js';

/** How a link is shown if the terminal has no hyperlinks: `text (url)`, `[text](url)`, the text, or the URL. */
export type LinkFallback = 'parentheses' | 'markdown' | 'text' | 'url';

export const LINK_END = '\u001b]8;;\u001b\\';

export function cleanUrl(url: string): string {
  return sanitizeLine(url).trim().replaceAll(' ', '%20');
}

/** OSC 8 allows only printable ASCII in the address. */
export function osc8(text: string, url: string): string {
  const percent = (char: string): string => Buffer.from(char).toString('hex').toUpperCase().replace(/../g, '%$&');
  return `\u001b]8;;${cleanUrl(url).replace(/[^!-~]+/g, percent)}\u001b\\${text}${LINK_END}`;
}

export function linkFallback(text: string, url: string, fallback: LinkFallback): string {
  const address = cleanUrl(url);
  if (fallback === 'text' || visibleText(text) === address) return text;
  if (fallback === 'url') return address;
  return fallback === 'markdown' ? `[${text}](${address})` : `${text} (${address})`;
}
