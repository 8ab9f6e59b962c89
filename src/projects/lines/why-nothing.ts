import { join } from 'node:path';
import { findExecutables } from '../../system/executables.js';
import { upFrom } from '../../system/paths.js';
import { DAMAGED, type ProjectFiles } from './project-files.js';
import type { LauncherLine } from './read-line.js';
import type { Scope } from './scope.js';
import { lastCommand } from './script-command.js';
import { pathFrom } from './workspace.js';

/** A hint for a line that has no tool, if a fault of the project is the reason. */
export function whyNothing({ form, name }: LauncherLine, scope: Scope, files: ProjectFiles): string | undefined {
  const nearest = files.packageAround(scope.folder);
  if (!nearest || form.names.length === 0) return undefined;
  if (files.manifest(nearest) === DAMAGED)
    return `${pathFrom(scope.folder, join(nearest, 'package.json'))} is not valid JSON`;
  const [dependency] = scope.tools().size > 0 ? [] : scope.dependencies().keys();
  if (dependency === undefined) return undefined;
  const script = scope.scripts().get(name ?? '')?.[0];
  const program = script ? lastCommand(script.text)[0] : name;
  // A script that runs `node` or `rm` has never had a tool.
  const wantsTool =
    name === undefined ? form.names.join() === 'tools' : program && findExecutables(program, process).length === 0;
  if (!wantsTool) return undefined;
  const isAbove = (path: string): boolean => upFrom(nearest).some((folder) => files.exists(join(folder, path)));
  if (isAbove('.pnp.cjs')) return "Tools do not complete under Yarn's Plug'n'Play";
  return isAbove(`node_modules/${dependency}`)
    ? undefined
    : "Tools complete once the project's dependencies are installed";
}
