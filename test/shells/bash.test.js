import { shellSuite } from './suite.js';

shellSuite({ shell: 'bash', quoting: true });
