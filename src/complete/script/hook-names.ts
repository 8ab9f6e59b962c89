// The launcher hook is made in src/projects/hook. The installer needs its names too, to tell it from a program.

/**
 * The launcher hook's name in all stored formats: for its start-up block, its cache folder, and its entry among the
 * ledger's installations. A project tool's table uses it too, so as not to replace the functions of a global copy.
 */
export const HOOK_NAME = 'tabwright-projects';

/** The prefix of the hook's functions. No program name maps to it, so no table's functions can replace the hook's. */
export const HOOK_NAMESPACE = '_tabwright__launcher';

/** A function that exists in bash and zsh once they have sourced the hook. */
export const HOOK_FUNCTION = `${HOOK_NAMESPACE}_launch`;
