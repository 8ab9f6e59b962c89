/** The module that each kind of run loads first, after the entry. A user waits for these runs, so they need few files. */
const RUNS = {
  help: 'parts/help/page',
  request: 'parts/completion/request',
  commander: 'adapters/commander/help',
  yargs: 'adapters/yargs/help',
  cac: 'adapters/cac/help',
};
/** The forms of help read a line and take a run over as a request does, but must not bring the rest of completion. */
const FORMS = 'parts/help-forms/answer';
/** The command imports parts of these too, so rolldown would split them into more files for a form of help to load. */
const WITH_COMMAND = {
  forms: /src\/(parts\/help-forms\/(answer|asked)|help\/forms\/(?!manuals).*)\.ts$/,
  publishable: /src\/spec\/(json|publishable|secrets|variables)\.ts$/,
};

/**
 * Names the file for a module, by the runs that import it. What several need is in one file, which every part may load.
 * Any other module is left to rolldown, which gives each lazy entry only what it imports.
 */
export function chunkOf(sourceOf) {
  const known = new Map();
  const importsOf = (start, context) => {
    if (known.has(start)) return known.get(start);
    const ids = new Set([sourceOf(start)]);
    for (const id of ids) for (const next of context.getModuleInfo(id)?.importedIds ?? []) ids.add(next);
    return known.set(start, ids).get(start);
  };
  return (id, context) => {
    const runs = Object.keys(RUNS).filter((run) => importsOf(RUNS[run], context).has(id));
    if (runs.length > 1) return 'core';
    const shared = Object.keys(WITH_COMMAND).find((name) => WITH_COMMAND[name].test(id.replaceAll('\\', '/')));
    if (shared) return shared;
    return runs[0] === 'request' && importsOf(FORMS, context).has(id) ? 'line' : (runs[0] ?? null);
  };
}
