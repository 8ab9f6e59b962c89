import { basename, dirname } from 'node:path';
import { ProjectFiles } from '../projects/lines/project-files.js';
import { isWithin, nearestPackage, physical } from '../system/paths.js';
import { KNOWN_TOOLS } from './index.js';
import type { ProjectValues } from './known-tool.js';

// The values of known tools that come from a project's files.

/** A shell starts a process for each watched path whenever it caches values. */
const MAX_WATCHED = 40;

/** The paths that the values are read from in `project`, and the same names in whatever folder TAB is pressed. */
export function watchedBy(values: ProjectValues, project: string): string[] {
  const files = new ProjectFiles();
  values(project, files);
  const paths = [...files.watched].filter((path) => isWithin(path, project) && !/\p{Cc}/u.test(path));
  const here = paths.flatMap((path) => (path === project ? ['./'] : dirname(path) === project ? [basename(path)] : []));
  return [...here, ...paths].slice(0, MAX_WATCHED);
}

/** A line for each value of a tool's key, as `run` wants them. */
export function valueLines(name: string, key: string, project: string): string {
  const values = KNOWN_TOOLS.find((tool) => tool.name === name)?.extras?.[key]?.complete;
  if (typeof values !== 'function') return '';
  // A workspace's packages may share one copy of the tool.
  const nearest = nearestPackage(physical('.'));
  return values(nearest && isWithin(nearest, project) ? nearest : project, new ProjectFiles())
    .map((candidate) => (typeof candidate === 'string' ? [candidate] : [candidate.value, candidate.description ?? '']))
    .filter((fields) => !/[\p{Cc}\u202a-\u202e\u2066-\u2069]/u.test(fields.join('')))
    .map((fields) => `${fields.join('\t')}\n`)
    .join('');
}
