import * as cac from 'tabwright/cac';
import * as commander from 'tabwright/commander';
import * as yargs from 'tabwright/yargs';

/** The packages under which each supported major version is installed. */
export const COMMANDERS = [
  'commander9',
  'commander10',
  'commander11',
  'commander12',
  'commander13',
  'commander',
  'commander15',
];
export const YARGSES = ['yargs17', 'yargs'];
export const CACS = ['cac6', 'cac'];
export const FRAMEWORKS = [...COMMANDERS, ...YARGSES, ...CACS];

export const kindOf = (framework) => framework.replace(/\d+$/, '');
export const adapterFor = (framework) => ({ commander, yargs, cac })[kindOf(framework)];
