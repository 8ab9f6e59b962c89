/** The build packs `templates/` into this module, so that a bundled host needs no file of ours. */
declare module 'tabwright:templates' {
  /** Base64 of Brotli of JSON: the text of each file, by its path below `templates/`. */
  const packed: string;
  export default packed;
}
