import { formError, isKnownForm, type RenderedForm, renderForm, topicNamed } from '../../help/forms/forms.js';
import { labelsOf } from '../../help/sections/labels.js';
import { fullName } from '../../help/sections/usage.js';
import { fill } from '../../spec/labels.js';
import { enter, findCommand, pathOf } from '../../spec/tree.js';
import { type Host, helpOptions } from '../host.js';
import type { ParseCall, Taken } from '../notice/parse-call.js';
import { drawPage, layoutOf, type PageRequest, transformed } from '../pages/page.js';
import { failure, type Outcome } from '../take-over/outcome.js';
import { runJob } from '../take-over/take-over.js';
import type { Task } from '../take-over/task.js';
import { Tree } from '../tree/tree.js';
import { warningText } from '../tree/whole-spec.js';
import { isAsked, seemsAsked } from './decide.js';
import { openLine, type Question, questionOf } from './question.js';

// Answers `--help=<form>` and the lines that begin with `help`, in place of the parse, so that none of the host's
// actions, hooks or checks runs.

function* render(
  host: Host,
  tree: Tree,
  { path: typed, form }: Question,
  request: Omit<PageRequest, 'path'>,
  warnings: string[],
): Task<RenderedForm> {
  yield* tree.openPath(typed);
  const outline = tree.toSpec();
  let place = enter(outline);
  for (const word of typed) {
    const command = findCommand(place.command, word);
    if (!command) {
      const names = { command: `\`${fullName(place)}\``, name: JSON.stringify(word) };
      return formError(labelsOf(place), fill(labelsOf(place).unknownCommand, names));
    }
    place = enter(command, place);
  }
  const path = pathOf(place);
  if (form === undefined) return { text: drawPage(host, outline, { ...request, path }), isPage: true };
  if (isKnownForm(outline, form) && !topicNamed(outline, form)) warnings.push(...(yield* tree.openBelow(path)));
  return renderForm(tree.toSpec(), path, form, {
    layout: () => layoutOf(host, outline.name, { ...request, path }),
    edit: (sections, command) => transformed(host, sections, command),
  });
}

function* answer(host: Host, tree: Tree, args: readonly string[], isPrinted: boolean): Task<Outcome> {
  yield* openLine(tree, args);
  const question = questionOf(tree, args);
  if (!question) {
    throw new Error(
      "An async `define` gives these words a meaning of its own, too late for `parse`. The program's author can call `parseAsync`, or set help.formats to false.",
    );
  }
  const warnings: string[] = [];
  const request = { args, stream: process.stdout, isReturned: !isPrinted };
  const { text, isError, isPage } = yield* render(host, tree, question, request, warnings);
  if (isError) return { stderr: warningText(warnings) + text, code: 1 };
  const mayPage = isPage && isPrinted && helpOptions(host.options).pager === true;
  const isPaged = mayPage && (require('#lazy/host/pager') as typeof import('../pager.js')).showInPager(text);
  return { stdout: isPaged ? '' : text, stderr: warningText(warnings) };
}

/** Returns the function that answers, or undefined if the line is the host's own. */
export function prepareForm(
  host: Host,
  args: readonly string[],
  parse: ParseCall,
  commandLine: readonly string[],
): (() => Taken) | undefined {
  const tree = new Tree(host, host.readTree(true));
  if (!args.includes('help') && !tree.answersForms) return undefined;
  const asking = args.filter((word) => word.startsWith('--help=') || word === 'help');
  const isFromProcess = asking.every((word) => commandLine.includes(word));
  const job = { task: answer(host, tree, args, isFromProcess), onError: failure };

  const isOurs = parse.canWait ? isAsked(tree, args, isFromProcess) : seemsAsked(tree, args);
  if (typeof isOurs === 'boolean') return isOurs ? () => runJob(job, parse, isFromProcess) : undefined;
  const decision = isOurs.then((ours) => (ours ? runJob(job, { ...parse, isAsync: true }, isFromProcess) : undefined));
  return () => ({ decision });
}
