import { describeLines } from './lines.js';

// The other shells take the same cases in test/field/launchers.
describeLines('bash');
