import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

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
