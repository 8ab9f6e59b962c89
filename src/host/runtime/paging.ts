import { divertOutput } from './output.js';

/** Hands all that `print` writes to `show`, even if one of the host's listeners ends the process in the middle. */
export function collectOutput(print: () => void, show: (text: string) => void): void {
  let text = '';
  const restore = divertOutput((more) => {
    text += more;
  });
  const finish = (): void => {
    process.off('exit', finish);
    restore();
    if (text !== '') show(text);
  };
  process.on('exit', finish);
  try {
    print();
  } finally {
    finish();
  }
}

/** Ctrl-C belongs to a pager. If it ended this process, the prompt would return under the pager. */
export function ignoringInterrupts<T>(wait: () => T): T {
  const ignore = (): void => {};
  process.on('SIGINT', ignore);
  try {
    return wait();
  } finally {
    process.off('SIGINT', ignore);
  }
}
