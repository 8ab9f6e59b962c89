// Preloaded into a published program. Just before it parses, it gains `--branch`, which LIBRARY completes.
const { FRAMEWORK, LIBRARY } = process.env;
const BRANCHES = ['feature', 'mainline'];

const LIBRARIES = {
  tabwright(cli) {
    const { enhance, extend } = require(`tabwright/${FRAMEWORK}`);
    extend(enhance(cli), { '--branch': { complete: () => BRANCHES } });
  },
  bombshell(cli) {
    const tab = require(`@bomb.sh/tab/${FRAMEWORK}`).default;
    const handler = (complete) => BRANCHES.map((value) => complete(value, ''));
    if (FRAMEWORK === 'cac') tab(cli, { options: { branch: handler } });
    else tab(cli).options.get('branch').handler = handler;
  },
};

const field = { commander: '_allowUnknownOption', cac: 'rawArgs' }[FRAMEWORK];
Object.defineProperty(Object.prototype, field, {
  configurable: true,
  set(value) {
    Object.defineProperty(this, field, { value, configurable: true, enumerable: true, writable: true });
    for (const method of ['parse', 'parseAsync'].filter((name) => name in this)) {
      this[method] = (...args) => {
        for (const name of ['parse', 'parseAsync']) delete this[name];
        delete Object.prototype[field];
        LIBRARIES[LIBRARY](this.option('--branch <name>', 'Which'));
        return this[method](...args);
      };
    }
  },
});
