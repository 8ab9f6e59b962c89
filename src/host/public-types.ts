// Every entry exports these, so that a host needs only the one that it imports already.
export type { Block, Section } from '../help/types.js';
export type { InstallOptions, InstallResult, ShellStatus } from '../install/types.js';
export type { Extra, Extras } from '../spec/extra-types.js';
export type {
  Argument,
  Candidate,
  Command,
  Completer,
  Example,
  Flag,
  Predictor,
  PredictorContext,
  Shell,
  Spec,
} from '../spec/types.js';
export type { Theme } from '../theme/roles.js';
export type { CompletionOptions, EnhanceOptions, HelpOptions } from './options.js';
