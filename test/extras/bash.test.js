import { describeExtras } from './shells.js';

// The other shells take the same cases in test/field/shells.
describeExtras('bash');
