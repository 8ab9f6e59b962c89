const KINDS = [
  'file filename dir directory folder path glob url uri host port address email',
  'name id key value val arg string str word pattern regex regexp expr expression list',
  'n int num number count size bytes date time timestamp age duration seconds secs ms',
  'sha hash commit ref rev revision semver range branch tag package tarball',
  'uid login width height level target dest',
];
const KIND = new RegExp(`^(?:${KINDS.join(' ').replaceAll(' ', '|')})s?$`, 'i');

/** Whether a word says what kind of value to give, as `date` does, and is unlikely to be a value itself. */
export function namesKindOfValue(word: string): boolean {
  return KIND.test(word);
}
