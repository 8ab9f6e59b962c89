// The launcher hook is made in src/projects/hook. The installer needs its names too, to tell it from a program.

/**
 * The launcher hook's name in all stored formats: for its start-up block, its cache folder, and its entry among the
 * ledger's installations. A tool's table has it too, so that it cannot replace the functions of a global copy.
 */
export const HOOK_NAME = 'tabwright-projects';

/** No program's name gives this one, and no table's functions can replace the hook's. */
export const HOOK_NAMESPACE = '_tabwright__launcher';

/** What bash and zsh have once they have read the hook. */
export const HOOK_FUNCTION = `${HOOK_NAMESPACE}_launch`;
