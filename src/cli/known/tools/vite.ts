import type { KnownTool, ProjectValues } from '../known-tool.js';

/** Files such as `.env.example` are there to be copied, and `.env.local` belongs to every mode. */
const NOT_A_MODE = /(?:^|\.)(?:local|example|sample|template|dist|vault|keys|bak|old|orig|swp|enc)(?:\.|$)|~$/;

/** The two modes that are built in, and each that has a file `.env.<mode>`. */
export const viteModes: ProjectValues = (folder, files) => {
  const modes = files.namesIn(folder).flatMap((name) => /^\.env\.(.+?)(?:\.local)?$/.exec(name)?.[1] ?? []);
  return ['development', 'production', ...modes.filter((mode) => !NOT_A_MODE.test(mode))];
};

export const vite: KnownTool = {
  name: 'vite',
  packages: ['vite', 'rolldown-vite'],
  extras: { '* --mode': { complete: viteModes } },
};
