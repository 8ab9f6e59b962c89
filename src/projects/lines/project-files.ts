import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn } from '../../system/files.js';
import { upFrom } from '../../system/paths.js';
import { type Manifest, readManifest } from '../manifest.js';

/** Stands for a package.json that cannot be read. */
export const DAMAGED: Manifest = {};

/**
 * Reads a project's files as data, and notes each path that it has looked at, whether it exists or not. A table that
 * was made from them is out of date when any of those paths changes. A broken file counts as an empty one.
 */
export class ProjectFiles {
  readonly watched = new Set<string>();
  private readonly results = new Map<string, unknown>();

  /** Looking at more than `limit` paths throws. */
  constructor(private readonly limit: number = Number.POSITIVE_INFINITY) {}

  /** Computes a result once. A table asks the same questions for hundreds of lines. */
  once<T>(key: string, compute: () => T): T {
    if (!this.results.has(key)) this.results.set(key, compute());
    return this.results.get(key) as T;
  }

  exists(path: string): boolean {
    if (this.watched.add(path).size > this.limit) throw new Error(`More than ${this.limit} paths were looked at.`);
    return this.once(`exists ${path}`, () => existsSync(path));
  }

  namesIn(folder: string): string[] {
    return this.exists(folder) ? namesIn(folder).sort() : [];
  }

  text(file: string): string | undefined {
    return this.read(file, () => readFileSync(file, 'utf8'), '');
  }

  manifest(folder: string): Manifest | undefined {
    return this.read(join(folder, 'package.json'), () => readManifest(folder), DAMAGED);
  }

  /** The nearest folder, from `folder` upwards, that has a package.json. */
  packageAround(folder: string): string | undefined {
    return upFrom(folder).find((above) => this.manifest(above));
  }

  private read<T>(file: string, read: () => T, broken: T): T | undefined {
    if (!this.exists(file)) return undefined;
    return this.once(`read ${file}`, () => {
      try {
        // A link to a device or a pipe would never end.
        return statSync(file).isFile() ? read() : broken;
      } catch {
        return broken;
      }
    });
  }
}
