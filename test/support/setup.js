import { installPackages } from './packages.js';
import { MISSING_TOOLS } from './tools.js';

export default function setup() {
  const missing = `${MISSING_TOOLS.join(', ')}. scripts/install-shells.sh installs them.`;
  if (MISSING_TOOLS.length > 0 && process.env.CI === 'true') throw new Error(`Not installed: ${missing}`);
  installPackages('test/published');
  return () => {
    if (MISSING_TOOLS.length > 0) console.warn(`Skipped the tests that need: ${missing}`);
  };
}
