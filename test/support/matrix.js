const REPEAT = /^(zsh|fish|powershell|nushell|elvish|(commander|yargs|cac)\d+)$/;

/**
 * The cells of a matrix over shells or versions that `npm test` runs: bash, and each framework's usual version. With
 * `MATRIX=all`, as in CI, every cell runs. A cell is a name, or a row that begins with one.
 */
export function sampleOf(cells) {
  return process.env.MATRIX === 'all' ? cells : cells.filter((cell) => !REPEAT.test([cell].flat()[0]));
}
