import { type Line, renderMessage, type Screen, widthOf } from '../install/message.js';
import { type Report, renderReport } from '../install/report.js';
import { sanitize } from '../terminal/text.js';
import { decideLook } from '../theme/look.js';

const screen = (): Screen => ({ styles: decideLook({}, 'tabwright').styles, width: widthOf(process.stdout) });

export function print(text: string): void {
  process.stdout.write(text);
}

export function printLines(...lines: Line[]): void {
  print(renderMessage(lines, screen()));
}

export function printReport(report: Report): void {
  print(renderReport(report, screen()));
  if (!report.isComplete) process.exitCode = 1;
}

export function printWarnings(warnings: readonly string[]): void {
  for (const warning of warnings) process.stderr.write(`warning: ${sanitize(warning)}\n`);
}
