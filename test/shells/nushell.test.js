import { shellSuite } from './suite.js';

shellSuite({ shell: 'nushell', quoting: true });
