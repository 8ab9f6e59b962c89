import { lineage, type Place } from '../../spec/tree.js';
import type { Label } from '../../spec/types.js';

export type Labels = Readonly<Record<Label, string>>;

export function labelsOf(place: Place | undefined): Labels {
  return {
    usage: 'Usage',
    arguments: 'Arguments',
    commands: 'Commands',
    options: 'Options',
    globalOptions: 'Global options',
    examples: 'Examples',
    aliases: 'aliases',
    default: 'default',
    required: 'required',
    deprecated: 'deprecated',
    documentation: 'Documentation',
    ...Object.assign({}, ...(place ? lineage(place) : []).map(({ command }) => command.labels)),
  };
}
