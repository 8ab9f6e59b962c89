// An Angular builder, or Nx executor, declares its flags in a JSON schema of its package.
import { basename, dirname, join } from 'node:path';
import type { ProjectFiles } from '../../projects/lines/project-files.js';
import { isRecord } from '../../spec/shape.js';
import type { Flag } from '../../spec/types.js';
import { physical, upFrom } from '../../system/paths.js';
import { fieldsOf, settingsIn, type ToolSettings, textsOf } from './settings.js';

/** A builder may be another name for one in a second package. */
const MAX_RENAMES = 3;

export const kebabCase = (name: string): string => name.replace(/(?<=[a-z\d])[A-Z]/g, '-$&').toLowerCase();

function schemaOf(builder: string, from: string, files: ProjectFiles, renames = 0): ToolSettings {
  const read = (file: string): ToolSettings => settingsIn(dirname(file), [basename(file)], files) ?? {};
  const [source = '', name = ''] = builder.split(':');
  const places = source.startsWith('.')
    ? [join(from, source)]
    : upFrom(from).map((above) => join(above, 'node_modules', source));
  const folder = places.find((place) => files.manifest(place));
  if (!folder) return {};
  const manifest = fieldsOf(files.manifest(folder));
  const list = join(folder, String(manifest.executors ?? manifest.builders));
  const { executors, builders } = read(list);
  const entry = fieldsOf(executors)[name] ?? fieldsOf(builders)[name];
  if (typeof entry === 'string')
    return renames < MAX_RENAMES ? schemaOf(entry, physical(folder), files, renames + 1) : {};
  return read(join(dirname(list), String(fieldsOf(entry).schema)));
}

/** The schema, and each of its alternatives. */
const variantsOf = (schema: ToolSettings): ToolSettings[] => [
  schema,
  ...[schema.oneOf, schema.anyOf].flat().filter(isRecord).flatMap(variantsOf),
];

/** Whether a word on the command line can be such a value: anything but a list of objects, or an object with fields. */
function isTypable({ type, enum: listed, items, additionalProperties, properties }: ToolSettings): boolean {
  if (type === 'array') return [items].flat().filter(isRecord).flatMap(variantsOf).some(isTypable);
  if (type === 'object') return !properties && fieldsOf(additionalProperties).type === 'string';
  return type !== undefined || listed !== undefined;
}

function flagOf(name: string, schema: ToolSettings): Flag[] {
  const variants = variantsOf(schema).filter(isTypable);
  // `project` is the command's operand.
  const isHidden =
    name === 'project' || schema.hidden || schema.visible === false || schema['x-priority'] === 'internal';
  if (variants.length === 0 || isHidden || !/^\w[\w-]*$/.test(name)) return [];
  const types = variants.flatMap(({ type }) => type ?? 'string');
  const isSwitch = types.every((type) => type === 'boolean');
  const choices = variants.flatMap((one) => [one, fieldsOf(one.items)]).flatMap((one) => textsOf(one.enum));
  const short = textsOf([schema.alias, schema.aliases].flat()).filter((alias) => /^\w$/.test(alias));
  const flag: Flag = {
    names: [...short.map((alias) => `-${alias}`), `--${kebabCase(name)}`],
    description: typeof schema.description === 'string' ? schema.description : undefined,
    takes: isSwitch ? 0 : types.includes('boolean') ? 'optional' : 1,
    type: types.every((type) => type === 'number' || type === 'integer') ? 'number' : undefined,
    negatable: (isSwitch && schema.default === true) || undefined,
    repeatable: types.includes('array') || types.includes('object') || undefined,
    deprecated: schema['x-deprecated'] ? true : undefined,
    choices: choices.length > 0 ? [...new Set(choices)] : undefined,
  };
  return [flag];
}

/** The flags of a builder such as `@angular/build:application`, for the workspace in `root`. None if it is not installed. */
export function builderFlags(builder: string, root: string, files: ProjectFiles): Flag[] {
  return files.once(`flags ${builder}`, () =>
    Object.entries(fieldsOf(schemaOf(builder, root, files).properties)).flatMap(([name, schema]) =>
      flagOf(name, fieldsOf(schema)),
    ),
  );
}
