import { ENGLISH } from '../../spec/labels.js';
import { lineage, type Place } from '../../spec/tree.js';
import type { Label } from '../../spec/types.js';

export type Labels = Readonly<Record<Label, string>>;

export function labelsOf(place: Place | undefined): Labels {
  return Object.assign({}, ENGLISH, ...(place ? lineage(place) : []).map(({ command }) => command.labels));
}
