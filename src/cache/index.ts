// The cache's only entry point. It holds tables for loaders and for the launcher hook, specs
// for the relay, and the values of predictors.
// watch.ts defines when any of them is out of date.

export { cachedSpec, removeValues, valueCache } from './entries.js';
export { cacheProblems, removeCache, removeOrphans } from './folders.js';
export { lineTableFile, readAskedLines, removeLineTables, saveLineTable } from './lines.js';
export { runningProgramInputs } from './running-program.js';
export { predictorsById, readSavedSpec } from './saved-spec.js';
export {
  isTableCurrent,
  lacksTable,
  readTableNote,
  saveOwnTable,
  saveTable,
  saveTableNote,
  type TableOwner,
} from './tables.js';
export type { Inputs } from './watch.js';
