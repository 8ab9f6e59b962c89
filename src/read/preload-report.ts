/** Names the folder in which the preload reports. */
export const REPORT_VARIABLE = 'TABWRIGHT_REPORT';
export const REPORT_ENDING = '.report';

/** What the preload found. */
export type PreloadReport =
  /** The spec as JSON, and the script that Node ran. */
  | { readonly spec: string; readonly script: string | undefined; readonly warnings: readonly string[] }
  | { readonly error: string }
  /** The program ended without a parse that could be caught. */
  | { readonly unread: string };
