import { shellSuite } from './suite.js';

shellSuite({ shell: 'zsh', quoting: true });
