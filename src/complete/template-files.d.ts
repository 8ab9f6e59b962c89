/** The build packs `templates/` into this module, so that a bundled host needs no file of ours. */
declare module 'tabwright:templates' {
  /** The text of each file, by its path below `templates/`. */
  export function templateFiles(): Readonly<Record<string, string>>;
}
