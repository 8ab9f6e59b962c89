import { shellSuite } from './suite.js';

shellSuite({ shell: 'fish', quoting: true });
