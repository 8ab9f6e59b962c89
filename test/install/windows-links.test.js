import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { withTabwright } from '../cli/command.js';
import { isMissing, ROOT } from '../support/tools.js';

// Wine has no junctions, so the branches for Windows run here, on symbolic links.
test.skipIf(isMissing('powershell'))('on Windows, Node and the hook find the same folder behind a link', () => {
  const { sandbox, tabwright } = withTabwright();
  sandbox.write('elsewhere/app/package.json', '{}');
  sandbox.write('work/package.json', '{}');
  symlinkSync(sandbox.path('elsewhere'), sandbox.path('work/link'));
  const [linked, real] = [sandbox.path('work/link/app'), sandbox.path('elsewhere/app')];
  expect(tabwright('install', '--shell', 'powershell').status).toBe(0);

  const lines = join(sandbox.home, '.local/share/tabwright/launchers/powershell/lines.cjs');
  const asWindows = sandbox.write('windows.cjs', "Object.defineProperty(process, 'platform', { value: 'win32' });");
  sandbox.run('node', ['--require', asWindows, lines, sandbox.path('table'), linked, 'npx\u001f?']);
  expect(sandbox.read('table').split('\n')[0]).toBe(real);

  const templates = join(ROOT, 'templates/powershell');
  const probe = `. ${templates}/system.ps1; . ${templates}/launcher/allowed.ps1; $onWindows = $true
    foreach ($folder in '${sandbox.cwd}', '${linked}') { ($real = Get-PhysicalFolder $folder); (Get-AllowedTool $real).Count }`;
  expect(sandbox.run('pwsh', ['-NoProfile', '-Command', probe]).stdout).toBe(`${sandbox.cwd}\n1\n${real}\n0\n`);
});
