import { shellSuite } from '../../shells/suite.js';

shellSuite({ shell: 'elvish', quoting: true });
