import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OPTIONAL_PEERS = ['marked', 'marked-terminal'];
const NO_DETECTION = '\0no-color-detection';

/** Libraries are inlined, with two exceptions. */
export function libraries() {
  return {
    name: 'libraries',
    resolveId(id, _importer, { kind }) {
      // `require` takes the host's copy. The manuals `import` marked, and get it inlined.
      if (kind === 'require-call' && OPTIONAL_PEERS.includes(id)) return { id, external: true };
      // Tabwright has decided on colour before it calls chalk or supports-hyperlinks, so they need not detect it.
      return id === '#supports-color' || id === 'supports-color' ? NO_DETECTION + id : null;
    },
    load: (id) =>
      id.startsWith(NO_DETECTION) ? 'export default {}; export const createSupportsColor = () => true;' : null,
  };
}

function notice(folder) {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
}

/** Gives the licence of each package that one of `files` belongs to. */
export function writeNotices(files) {
  const folders = files.flatMap((file) => /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(file) ?? []);
  const notices = [...new Set(folders)].sort().map(notice);
  writeFileSync('dist/THIRD-PARTY-NOTICES', notices.join(`\n${'-'.repeat(72)}\n\n`));
}
