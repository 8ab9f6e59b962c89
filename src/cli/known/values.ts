import { basename, dirname } from 'node:path';
import { ProjectFiles } from '../../projects/lines/project-files.js';
import { isWithin, nearestPackage, physical } from '../../system/paths.js';
import { KNOWN_TOOLS } from './index.js';
import type { KnownTool, ProjectValues } from './known-tool.js';

// The values of known tools that come from a project's files.

/** A shell starts a process for each watched path whenever it caches values. */
const MAX_WATCHED = 40;

/** The paths that the values are read from in `project`, and the same names in whatever folder TAB is pressed. */
export function watchedBy(values: ProjectValues, project: string): string[] {
  const files = new ProjectFiles();
  values(project, files, []);
  const paths = [...files.watched].filter((path) => isWithin(path, project) && !/\p{Cc}/u.test(path));
  const here = paths.flatMap((path) => (path === project ? ['./'] : dirname(path) === project ? [basename(path)] : []));
  return [...here, ...paths].slice(0, MAX_WATCHED);
}

/** The tool's own key that describes `key`, if any does. */
export function knownKey({ extras = {} }: KnownTool, key: string): string | undefined {
  return [key, `* ${key.split(' ').at(-1)}`].find((one) => Object.hasOwn(extras, one));
}

/** A line for each value of a tool's key, as `run` wants them. */
export function valueLines(name: string, key: string, project: string): string {
  const tool = KNOWN_TOOLS.find((one) => one.name === name);
  const values = tool?.extras?.[knownKey(tool, key) ?? '']?.complete;
  if (typeof values !== 'function') return '';
  // A workspace's packages may share one copy of the tool.
  const nearest = nearestPackage(physical('.'));
  const folder = nearest && isWithin(nearest, project) ? nearest : project;
  const lines = values(folder, new ProjectFiles(), key.split(' ').slice(0, -1))
    .map((candidate) => (typeof candidate === 'string' ? [candidate] : [candidate.value, candidate.description ?? '']))
    .filter((fields) => !/[\p{Cc}\u202a-\u202e\u2066-\u2069]/u.test(fields.join('')))
    .map((fields) => `${fields.join('\t')}\n`);
  return [...new Set(lines)].join('');
}
