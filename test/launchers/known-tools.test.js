import { describeKnownTools } from './known-tools.js';

// The other shells take the same cases in test/field/launchers.
describeKnownTools('bash');
