// The programs of the benchmark, each with the source of its ground truth. npm's are pinned in package.json.
import { fromClipanion, fromCobra, fromFish, fromGit } from './truths/completions.js';
import { fromArgparse, fromGetopt, fromNodeParser, fromNpm } from './truths/declarations.js';

/** The reader was changed until it did well on these. */
export const TUNED = {
  npm: fromNpm,
  yarn: fromClipanion,
  knip: fromNodeParser(),
  np: fromNodeParser(),
  serve: fromNodeParser(),
  sirv: fromNodeParser(),
  // These are the commands in the table of expo's own entry script.
  expo: fromNodeParser(
    'run run:ios run:android start prebuild config export export:web export:embed serve install add customize lint login logout register whoami',
  ),
  dprint: fromFish('completions', 'fish'),
  fdfind: fromFish('--gen-completions', 'fish'),
  gh: fromCobra,
  git: fromGit,
  pipx: fromArgparse,
  grep: fromGetopt,
};

/** These were chosen before the tuning, and their pages were not looked at. Whoever tunes on one must replace it. */
export const HELD_OUT = {
  cpy: fromNodeParser(),
  'npm-check': fromNodeParser(),
  micro: fromNodeParser(),
  'svelte-check': fromNodeParser(),
  'ast-grep': fromFish('completions', 'fish'),
  hugo: fromCobra,
  restic: fromCobra,
  borg: fromArgparse,
  'pre-commit': fromArgparse,
  yamllint: fromArgparse,
  diff: fromGetopt,
  lsblk: fromGetopt,
  make: fromGetopt,
  wget: fromGetopt,
  xz: fromGetopt,
};

export const DEBIAN_PACKAGES =
  'borgbackup diffutils fd-find gh git git-man grep hugo make pipx pre-commit restic util-linux wget xz-utils yamllint';
