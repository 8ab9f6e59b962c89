import type { Report } from '../install/report.js';
import { sanitize } from '../terminal/text.js';

export function print(text: string): void {
  process.stdout.write(text);
}

export function printReport({ text, isComplete }: Report): void {
  print(text);
  if (!isComplete) process.exitCode = 1;
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${sanitize(warning)}\n`);
}
