// The program that is installed beside the hook, as `lines.cjs`. It makes a line table, and runs none of the project's
// code. It is one whole file, so that an enhanced program's hook works without the `tabwright` command.
import { physical } from '../../system/paths.js';
import { makeLineTable } from './table.js';

const [file = '', folder = '', key = ''] = process.argv.slice(2);
makeLineTable(file, physical(folder), key);
