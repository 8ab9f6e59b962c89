import { specFromJson } from '../spec/json.js';
import { sanitize } from '../terminal/text.js';
import { run, type Target } from './process/run.js';
import { type Reading, UnreadableProgram } from './reading.js';

/** Starts the program with `--help` and a preload that takes its tree. At worst, it does what its `--help` does. */
export async function readProgram(target: Target): Promise<Reading> {
  const { reports, failure, status, stderr } = await run(target, ['--help']);
  const report = reports.find((each) => !('unread' in each)) ?? reports[0];
  if (report && 'spec' in report) {
    const { script, warnings } = report;
    const spec = specFromJson(report.spec);
    return { spec, method: spec.completion ? 'enhanced' : 'framework', script, sources: [], warnings };
  }
  if (report && 'error' in report) throw new UnreadableProgram(target.file, report.error);
  const complaint = status !== 0 && /^\w*Error\b.*$/m.exec(sanitize(stderr))?.[0];
  const crash = complaint && `It failed while starting: ${complaint.trim()}`;
  throw new UnreadableProgram(target.file, failure || crash || report?.unread || 'It is not a Node.js program.');
}
