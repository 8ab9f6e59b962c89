import { shellSuite } from './suite.js';

shellSuite({ shell: 'elvish', quoting: true });
