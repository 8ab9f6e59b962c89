import { sanitize } from '../../terminal/text.js';
import { type Fault, otherFault } from './fault.js';
import type { Denial } from './preload/report.js';
import type { Run } from './process/run.js';

const NEEDS: Readonly<Record<Exclude<Denial, 'write'>, string>> = {
  child: 'start another program',
  addon: 'load a native addon',
  worker: 'start a worker',
  socket: 'open a connection',
};

/** What npm, pnpm and Yarn print when they may not download. */
const OFFLINE = /\bENOTCACHED\b|ERR_PNPM_NO_OFFLINE|\bYN0080\b/;
const LACKS_MODULE = /Cannot find (?:module|package)|MODULE_NOT_FOUND/;

/**
 * Why a start gave no help; `refusal` says what it printed instead. A program that we have hindered is never quoted:
 * it blames the user's setup, and may advise deleting files.
 */
export function whyNoPage({ failure, status, stdout, stderr, reports }: Run, refusal: string): Fault {
  if (failure) return failure;
  const { denied, handOver } = reports.at(-1) ?? {};
  if (denied && !handOver && (status !== 0 || stdout + stderr !== '')) {
    // Such a program may have taken `--help` for an operand, so no remedy must suggest letting it run freely.
    if (denied === 'write') return otherFault('It began to work instead of showing help, and was stopped.');
    return { kind: 'confined', reason: `It needs to ${NEEDS[denied]}, which Tabwright did not allow.` };
  }
  if (OFFLINE.test(stdout + stderr))
    return { kind: 'offline', reason: 'Its main help is in a package that it would have to download.' };
  const complaint = status !== 0 && /^\w*Error\b.*$/m.exec(sanitize(stderr))?.[0];
  if (complaint) {
    const reason = `It failed while starting: ${complaint.trim()}`;
    return { kind: LACKS_MODULE.test(complaint) ? 'missing module' : 'other', reason };
  }
  const framework = reports[0]?.framework;
  return otherFault(framework ? `It has ${framework}, but no parse of that could be read. ${refusal}` : refusal);
}
