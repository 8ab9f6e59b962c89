import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { physical, upFrom } from '../../system/paths.js';
import { binsOf, dependenciesOf } from '../manifest.js';
import type { Launcher } from './launchers/grammar.js';
import type { ProjectFiles } from './project-files.js';
import { selectPackages, withoutScope } from './selectors.js';
import { findWorkspace, type Package, packageAt, packagesOf, type Workspace } from './workspace.js';

export interface Script {
  /** The folder of the package that has the script. */
  readonly folder: string;
  readonly text: string;
}

/** The packages that a line applies to, after its flags so far; and their scripts, tools and dependencies. */
export class Scope {
  private readonly selectors: string[] = [];
  private isForAll = false;
  private isOutside = false;
  private isAtRoot = false;
  private includesRoot = false;

  constructor(
    /** The folder in which the launcher works. */
    public folder: string,
    private readonly launcher: Launcher,
    private readonly files: ProjectFiles,
  ) {}

  moveTo(path: string): void {
    const folder = resolve(
      this.folder,
      path.replace(/^~(?=[/\\]|$)/, () => homedir()),
    );
    this.folder = physical(folder);
    // Watching the folder itself would outdate the table whenever a file in it comes or goes.
    this.files.exists(join(folder, 'package.json'));
    if (!existsSync(folder)) this.leaveProject();
  }

  moveToRoot(): void {
    this.folder = this.workspace()?.root ?? this.folder;
    this.isAtRoot = true;
  }

  /** As `yarn workspace <name>` does. */
  moveToPackage(name: string): void {
    const [found] = selectPackages([name], this.launcher.selectors, this.folder, this.selectable());
    if (found) this.folder = found.folder;
    else this.leaveProject();
  }

  select(selector: string): void {
    this.selectors.push(selector);
  }

  selectAll(): void {
    this.isForAll = true;
  }

  includeRoot(): void {
    this.includesRoot = true;
  }

  leaveProject(): void {
    this.isOutside = true;
  }

  get hasSelection(): boolean {
    return this.isForAll || this.selectors.length > 0;
  }

  /** Packages are selected in a workspace whose packages could not be listed. */
  get isUnknown(): boolean {
    const workspace = this.hasSelection ? this.workspace() : undefined;
    return workspace !== undefined && !packagesOf(workspace, this.files);
  }

  /** The packages that a selector can name. */
  selectable(): Package[] {
    const workspace = this.workspace();
    const packages = workspace && packagesOf(workspace, this.files);
    if (!workspace || !packages) return [];
    const hasRoot = this.launcher.selectors === 'pnpm' || this.launcher.hidesIndirectTools;
    return [...packages, ...(hasRoot ? [packageAt(workspace.root, this.files)] : [])];
  }

  /** Each script's name, with that script in every package that has it. */
  scripts(): Map<string, Script[]> {
    return this.once('scripts', () => {
      const scripts = this.scriptsIn(this.packageFolders());
      if (!this.launcher.sharesColonScripts || this.hasSelection || this.isAtRoot) return scripts;
      for (const [name, copies] of this.scriptsIn(this.selectable().map(({ folder }) => folder))) {
        if (name.includes(':') && copies.length === 1 && !scripts.has(name)) scripts.set(name, copies);
      }
      return scripts;
    });
  }

  /** Each direct dependency's name, with its range of versions. */
  dependencies(): Map<string, string> {
    const declared = this.packageFolders().flatMap((folder) => {
      const { dependencies, devDependencies, optionalDependencies, peerDependencies } =
        this.files.manifest(folder) ?? {};
      return Object.entries({ ...peerDependencies, ...optionalDependencies, ...devDependencies, ...dependencies });
    });
    return new Map(declared.map(([name, range]) => [name, typeof range === 'string' ? range : '']));
  }

  /** Each tool's name, with the folder whose node_modules holds it. The nearest copy counts. */
  tools(): Map<string, string> {
    return this.once('tools', () => {
      const tools = new Map<string, string>();
      for (const project of new Set(this.workingFolders().flatMap(upFrom))) {
        const bin = join(project, 'node_modules', '.bin');
        for (const file of this.files.namesIn(bin)) {
          const name = file.replace(/\.(cmd|ps1|exe|bunx)$/i, '');
          if (/^\w[\w.+@-]*$/.test(name) && !tools.has(name) && existsSync(join(bin, file))) tools.set(name, project);
        }
      }
      return tools;
    });
  }

  /** The tools that direct dependencies provide, each with its package's description, or else that package's name. */
  directTools(): Map<string, string> {
    return this.once('direct tools', () => {
      const root = this.launcher.hidesIndirectTools ? undefined : this.workspace()?.root;
      const folders = [...this.packageFolders(), ...(root ? [root] : [])];
      return new Map(folders.flatMap((folder) => this.toolsDeclaredIn(folder)));
    });
  }

  /** The tool that `npx` runs for an installed package, which may be written with a version. */
  toolOfPackage(written: string): string | undefined {
    const name = /^((?:@[\w.-]+\/)?\w[\w.-]*)(?:@[\w.^~-]+)?$/.exec(written)?.[1];
    if (name === undefined) return undefined;
    const places = this.workingFolders()
      .flatMap(upFrom)
      .map((above) => join(above, 'node_modules', name));
    const installed = places.find((place) => this.files.manifest(place));
    const bins = installed ? Object.keys(binsOf(name, this.files.manifest(installed))) : [];
    return bins.find((tool) => bins.length === 1 || tool === withoutScope(name));
  }

  /** The tool that a script's word starts, which may be a path into node_modules. Any other word is returned as it is. */
  toolAt(word: string): string {
    const [, name = '', path = word] = /^(?:\.\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\/(.+)/.exec(word) ?? [];
    if (name === '' || name === '.bin') return path;
    const folder = join(this.folder, 'node_modules', name);
    const bins = Object.entries(binsOf(name, this.files.manifest(folder)));
    return bins.find(([, script]) => join(folder, String(script)) === join(folder, path))?.[0] ?? word;
  }

  private scriptsIn(folders: readonly string[]): Map<string, Script[]> {
    const scripts = new Map<string, Script[]>();
    for (const folder of folders) {
      for (const [name, text] of Object.entries(this.files.manifest(folder)?.scripts ?? {})) {
        if (typeof text === 'string') scripts.set(name, [...(scripts.get(name) ?? []), { folder, text }]);
      }
    }
    return scripts;
  }

  private toolsDeclaredIn(folder: string): [tool: string, description: string][] {
    if (!this.files.manifest(folder)) return [];
    try {
      return dependenciesOf(folder).flatMap(({ name, bins = [], description }) =>
        bins.map((tool): [string, string] => [tool, description || (name === tool ? '' : name)]),
      );
    } catch {
      // A package.json is broken, perhaps because an install is running. Its tools then count as indirect.
      return [];
    }
  }

  private workspace(): Workspace | undefined {
    return this.isOutside ? undefined : findWorkspace(this.folder, this.launcher.selectors === 'pnpm', this.files);
  }

  private workingFolders(): string[] {
    if (this.isOutside) return [];
    const workspace = this.hasSelection ? this.workspace() : undefined;
    if (!workspace) return [this.folder];
    const rules = this.launcher.selectors;
    const namesSome = this.selectors.some((selector) => !selector.startsWith('!'));
    const candidates = namesSome ? this.selectable() : (packagesOf(workspace, this.files) ?? []);
    const folders = selectPackages(this.selectors, rules, this.folder, candidates).map(({ folder }) => folder);
    // pnpm does not add the root to packages that are named.
    return this.includesRoot && (rules === 'npm' || !namesSome) ? [workspace.root, ...folders] : folders;
  }

  private packageFolders(): string[] {
    return this.workingFolders().flatMap((folder) => this.files.packageAround(folder) ?? []);
  }

  private once<T>(what: string, compute: () => T): T {
    const { folder, selectors, isForAll, isOutside, isAtRoot, includesRoot, launcher } = this;
    const key = [what, folder, selectors, isForAll, isOutside, isAtRoot, includesRoot, launcher.selectors];
    return this.files.once(JSON.stringify(key), compute);
  }
}
