/** Every word that Tabwright itself puts into help, manuals and usage errors. `{name}` marks a part that is filled in. */
export const ENGLISH = {
  // Headings.
  usage: 'Usage',
  arguments: 'Arguments',
  commands: 'Commands',
  options: 'Options',
  globalOptions: 'Global options',
  examples: 'Examples',
  topics: 'Help topics',
  documentation: 'Documentation',

  // Placeholders in a usage line or a row.
  optionsPlaceholder: 'options',
  commandPlaceholder: 'command',
  valuePlaceholder: 'value',
  filePlaceholder: 'file',
  folderPlaceholder: 'dir',
  numberPlaceholder: 'n',

  // Notes in a row.
  aliases: 'aliases',
  default: 'default',
  required: 'required',
  deprecated: 'deprecated',
  preset: 'preset',
  env: 'env',
  repeatable: 'repeatable',
  conflicts: 'conflicts with {flags}',
  needs: 'needs {flags}',
  choiceCount: '{count} in all',

  // Lines that close a page.
  moreDetails: 'Run {command} for details.',
  moreExamples: 'Run {command} for examples.',
  moreDetailsAndExamples: 'Run {command} for details and examples.',
  moreAdvanced: 'Run {command} for advanced usage.',
  moreChoices: 'Run {command} for all choices.',
  moreOnCommand: 'Run {command} for more on a command.',
  moreAll: 'See {command}, or {all} for every command.',
  moreOnTopic: 'Run {command} to read a topic.',
  moreForms: 'Other forms of this help: {forms}',
  wordsPlaceholder: 'words',
  topicPlaceholder: 'topic',
  envRule: 'Options can be set in the environment: {variable} sets {flag}, and so on.',
  envExceptions: 'No variable sets {flags}.',
  completionHint: 'Run {command} to set up tab completion.',
  completionFlags: 'Run {command} to set up tab completion; {status} checks it, and {uninstall} removes it.',

  // In TAB's menu, the description of a `--no-x` that the program has not described.
  turnsOff: 'Turn off {flag}',

  // The pages of the `completion` command.
  completionSummary: 'Set up tab completion',
  completionDescription: 'Set up tab completion. Given the name of a shell, print a self-contained script for it.',
  completionInstall: 'Install completion for new shells',
  completionUninstall: 'Remove what install made',
  completionStatus: 'Say whether it is installed, current and loaded',
  completionShell: 'The shell to print a script for',
  completionCurrentShell: 'By default, the one that you are in',
  completionAllShells: 'By default, all',
  completionHelp: 'Show help',
  completionDryRun: 'Show what would change, and change nothing',
  completionForceInstall: 'Replace a completion file that another tool wrote',
  completionForceUninstall: 'Remove a completion file that another tool wrote',
  completionInstallExample: 'Install it for your shell',
  completionTryExample: 'Try it in this bash session only',

  // Errors.
  error: 'error',
  didYouMean: 'Did you mean {name}?',
  didYouMeanOneOf: 'Did you mean one of {names}?',
  moreInformation: 'Run {command} for more information.',
  unknownForm: 'There is no help named {name}. Known here: {forms}.',
  unknownCommand: '{command} has no command {name}.',
  noSearchWords: 'Give the words to search for, as in {example}.',
  noMatch: 'Nothing in the help of {command} matches {words}.',

  // The manuals.
  seeParent: 'See {command}.',
  manNoSummary: 'command-line reference',
  manTitle: 'User Commands',
  manName: 'Name',
  manSynopsis: 'Synopsis',
  manDescription: 'Description',
  manNotes: 'Notes',
  manSeeAlso: 'See also',
} as const;

/** Fills in the `{name}` marks of a label. A mark that has no value stays as it is written. */
export function fill(label: string, values: Readonly<Record<string, string>>): string {
  return label.replace(/\{(\w+)\}/g, (mark, name: string) => (Object.hasOwn(values, name) ? `${values[name]}` : mark));
}
