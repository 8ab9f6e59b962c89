import type { Label, Spec } from '../spec/types.js';

export type Labels = Readonly<Record<Label, string>>;

export function labelsOf(spec: Pick<Spec, 'labels'> | undefined): Labels {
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
    ...spec?.labels,
  };
}
