// One program in each framework, with most of what a page can show. `library` is the framework's module.

const MODES = [
  { value: 'bisque', description: 'Slow, for bare clay' },
  { value: 'glaze', description: 'Hot, for the second firing' },
];
const ABOUT = 'Run a pottery kiln.';
const FIRE = 'Heat one batch and log each stage. See `kiln cool` for the way back.';
const HOLD = 'Time at peak, counted from the moment that the last sensor agrees';
const EMPTY = 'Unload every shelf. This cannot be undone!';
const COOL =
  'Let the kiln cool. The vent opens in three steps, and the door stays locked until every sensor reads less than forty degrees, which may take a night.';
const EXTRAS = {
  fire: {
    link: 'https://example.com/kiln/fire',
    examples: [{ comment: 'A fast firing', command: 'kiln fire --operator ann -m glaze mugs' }],
  },
  'fire --mode': { choices: MODES, group: 'Heat' },
  'fire --hold': { group: 'Heat', env: 'KILN_HOLD' },
};

function commander({ Command }) {
  const cli = new Command('kiln').description(ABOUT).version('3.1.0').helpOption('-h, --help', 'Show help');
  cli.option('--config <file>', 'Settings').option('--dry-run', 'Heat nothing');
  cli.option('--log <file>', 'Where readings go').option('--verbose', 'Log every reading');
  const fire = cli.command('fire').description(FIRE);
  fire.argument('<batch>', 'Batch to heat').argument('[shelf...]', 'Shelves to load');
  fire.option('-m, --mode <mode>', 'Firing curve', 'glaze').option('--hold <minutes>', HOLD, '20');
  fire.option('--vent', 'Open the vent afterwards').option('--no-vent');
  fire.requiredOption('--operator <id>', 'Who signs the log');
  cli.command('cool').alias('rest').description(COOL);
  cli.command('empty').description(EMPTY);
  return cli;
}

function yargs({ default: create }) {
  const cli = create([]).scriptName('kiln').locale('en').usage(ABOUT).version('3.1.0').alias('help', 'h');
  cli.option('config', { type: 'string', describe: 'Settings' });
  cli.option('verbose', { type: 'boolean', describe: 'Log every reading' });
  cli.command('fire <batch> [shelf..]', FIRE, (fire) =>
    fire
      .positional('batch', { describe: 'Batch to heat' })
      .positional('shelf', { describe: 'Shelves to load' })
      .options({
        mode: { alias: 'm', describe: 'Firing curve', default: 'glaze' },
        hold: { type: 'number', describe: HOLD, default: 20 },
        vent: { type: 'boolean', describe: 'Open the vent afterwards', default: true },
        operator: { type: 'string', describe: 'Who signs the log', demandOption: true },
        user: { type: 'string', describe: 'Remote account', implies: 'pass', conflicts: 'local' },
        pass: { type: 'string', describe: 'Its password' },
        local: { type: 'boolean', describe: 'Use the panel' },
      }),
  );
  return cli.command(['cool', 'rest'], COOL).command('empty', EMPTY).demandCommand();
}

function cac({ cac: create }) {
  const cli = create('kiln').version('3.1.0').help();
  cli.option('--config <file>', 'Settings').option('--verbose', 'Log every reading');
  const fire = cli.command('fire <batch> [...shelf]', FIRE);
  fire.option('-m, --mode <mode>', 'Firing curve', { default: 'glaze' });
  fire.option('--hold <minutes>', HOLD, { default: 20 }).option('--operator <id>', 'Who signs the log');
  cli.command('cool', COOL).alias('rest');
  cli.command('empty', EMPTY);
  return cli;
}

export function goldenHost(framework, library, { enhance, extend }, options) {
  return extend(enhance({ commander, yargs, cac }[framework](library), options), EXTRAS);
}
