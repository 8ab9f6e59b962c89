import { shellSuite } from './suite.js';

shellSuite({ shell: 'powershell', quoting: true });
