/** Names the file in which the preload reports. */
export const REPORT_VARIABLE = 'TABWRIGHT_REPORT';

/** What the preload found. */
export type PreloadReport =
  /** The spec as JSON, and the script that Node ran. */
  | { readonly spec: string; readonly script: string | undefined }
  | { readonly error: string }
  /** The program ended without a parse that could be caught. */
  | { readonly unread: string };
