// The cache's only entry point. It holds tables for loaders and for the launcher hook, specs
// for the relay, and the values of predictors.
// watch.ts defines when any of them is out of date.

export { cacheProblems, removeCache, removeOrphans } from './folders.js';
export { lineTableFile, readAskedLines, removeLineTables, saveLineTable } from './lines.js';
export { readTableNote, saveTableNote } from './notes.js';
export { runningProgramInputs } from './running-program.js';
export { predictorsById, readSavedSpec } from './saved-spec.js';
export { cachedSpec } from './specs.js';
export { isTableCurrent, lacksTable, saveOwnTable, saveTable, type TableOwner } from './tables.js';
export { removeValues, valueCache } from './values.js';
export type { Inputs } from './watch.js';
