import { callable, either, isRecord, record, type Shape } from '../../spec/shape.js';
import { findPreset, PRESET_NAMES } from '../../theme/presets.js';
import { ROLES } from '../../theme/roles.js';

const presetName: Shape = {
  expected: `a preset (${PRESET_NAMES.join(', ')})`,
  schema: () => ({}),
  fits: (value) => typeof value === 'string' && findPreset(value) !== undefined,
};
const single = either(presetName, record(Object.fromEntries(ROLES.map((role) => [role, callable]))));
const pair: Shape = {
  ...record({ light: single, dark: single }, ['light', 'dark']),
  fits: (value) => isRecord(value) && ('light' in value || 'dark' in value),
};

export const themeShape: Shape = either(pair, single);
