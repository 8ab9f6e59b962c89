// The program that is installed beside the hook, as `lines.cjs`. It makes a line table, and runs none of the project's
// code. It is one whole file, so that an enhanced program's hook works without the `tabwright` command.
import { spawn } from 'node:child_process';
import { appendFileSync } from 'node:fs';
import { physical } from '../../system/paths.js';
import { makeLineTable } from './table.js';

const REMOVE_SOON = 'setTimeout(() => fs.rmSync(process.argv[1], { force: true }), 1500)';

const [file = '', folder = '', key = '', wantsOutput] = process.argv.slice(2);
const unsaved = makeLineTable(file, physical(folder), key);
if (wantsOutput) process.stdout.write(`\n${unsaved.join('\n')}`);
else if (unsaved.length > 1) {
  // A shell that was open during an install has a hook that reads only the file, as soon as this process has ended.
  appendFileSync(file, `${unsaved.join('\n')}\n`);
  spawn(process.execPath, ['-e', REMOVE_SOON, file], { detached: true, stdio: 'ignore', windowsHide: true }).unref();
}
