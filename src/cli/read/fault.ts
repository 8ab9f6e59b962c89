/** Why a page was not read. A remedy is chosen by `kind`; `reason` only says what happened, in whole sentences. */
export type Fault = { readonly reason: string } & (
  | { readonly kind: 'timeout'; readonly seconds: number }
  /** We denied it something. A program that the user names may do that for its main page. */
  | { readonly kind: 'confined' }
  /** It would download the program that has the page, and we keep package managers offline. */
  | { readonly kind: 'offline' }
  | { readonly kind: 'missing module' }
  | { readonly kind: 'other' }
);

export const otherFault = (reason: string): Fault => ({ kind: 'other', reason });

/** The reason, for a message that has no remedy of its own. */
export function sentenceOf({ kind, reason }: Fault): string {
  return kind === 'timeout' ? reason.replace(/\.$/, '; --timeout allows more.') : reason;
}
