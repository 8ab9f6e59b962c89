import { WALKERS } from '../support/tools.js';
import { shellSuite } from './suite.js';

for (const framework of ['yargs', 'cac']) {
  for (const shell of WALKERS) shellSuite({ shell, framework });
}
