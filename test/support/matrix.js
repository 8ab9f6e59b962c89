// `npm test` runs a sample of each slow matrix. With `MATRIX=all`, as in CI, every cell runs.

const IS_WHOLE = process.env.MATRIX === 'all';
const REPEAT = /^(zsh|fish|powershell|nushell|elvish|(commander|yargs|cac)\d+)$/;

/** Of shells, bash; of versions, each framework's usual one. A cell is a name, or a row that begins with one. */
export const sampleOf = (cells) => (IS_WHOLE ? cells : cells.filter((cell) => !REPEAT.test([cell].flat()[0])));

/** For a matrix whose cells run mostly the same code. */
export const firstOf = (cells) => (IS_WHOLE ? cells : cells.slice(0, 1));
