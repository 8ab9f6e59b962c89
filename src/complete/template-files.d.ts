/** The build packs `templates/` into this module, so that a bundled host needs no file of ours. */
declare module 'tabwright:templates' {
  /** Base92 of Brotli of: each file's path below `templates/` and then its text, all separated by NUL. */
  const packed: string;
  export default packed;
}
