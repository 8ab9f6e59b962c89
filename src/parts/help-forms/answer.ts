import { formError, isKnownForm, type RenderedForm, renderForm, topicNamed } from '../../help/forms/forms.js';
import { labelsOf } from '../../help/sections/usage.js';
import { type Host, helpOptions } from '../../host/host.js';
import { type Job, runJobIfAny } from '../../host/job.js';
import { failure, type Outcome } from '../../host/outcome.js';
import type { HostLine } from '../../host/own-line.js';
import type { PageRequest } from '../../host/parts.js';
import type { Task } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import { warningText } from '../../host/tree/whole-spec.js';
import { enter, findCommand, locate, pathOf } from '../../spec/tree.js';
import { drawPage, errors, layoutOf, transformed } from '../help/page.js';
import { pageSpec } from '../help/page-spec.js';
import { type HelpAsked, helpAskedFor } from './asked.js';

// Answers `--help=<form>` and the lines that begin with `help`, in place of the parse, so that none of the host's
// actions, hooks or checks runs.

function* render(
  host: Host,
  tree: Tree,
  { readPath, form }: HelpAsked,
  request: Omit<PageRequest, 'path'>,
  warnings: string[],
): Task<RenderedForm> {
  const typed = yield* readPath(tree);
  yield* tree.openPath(typed);
  const outline = tree.toSpec();
  let place = enter(outline);
  for (const word of typed) {
    const command = findCommand(place.command, word);
    if (!command) {
      const path = pathOf(place);
      yield* tree.openBelow(path);
      const plain = layoutOf(host, outline.name, { ...request, path, isReturned: true });
      return formError(
        labelsOf(place),
        errors().renderUnknownCommand(word, locate(tree.toSpec(), path), plain).trimEnd(),
      );
    }
    place = enter(command, place);
  }
  const path = pathOf(place);
  if (form === undefined)
    return { text: drawPage(host, pageSpec(host, tree, { ...request, path }), { ...request, path }), isPage: true };
  if (isKnownForm(outline, form) && !topicNamed(outline, form)) warnings.push(...(yield* tree.openBelow(path)));
  return renderForm(tree.toSpec(), path, form, {
    layout: () => layoutOf(host, outline.name, { ...request, path }),
    edit: (sections, command) => transformed(host, sections, command),
  });
}

function* answer(host: Host, asked: HelpAsked, args: readonly string[], isPrinted: boolean): Task<Outcome> {
  const tree = new Tree(host, host.readTree(true));
  const warnings: string[] = [];
  const request = { args, stream: process.stdout, isReturned: !isPrinted, width: host.helpWidth?.() };
  const { text, isError, isPage } = yield* render(host, tree, asked, request, warnings);
  if (isError) return { stderr: warningText(warnings) + text, code: 1 };
  const mayPage = isPage && isPrinted && helpOptions(host.options).pager === true;
  const isPaged = mayPage && (require('#lazy/parts/help-forms/pager') as typeof import('./pager.js')).showInPager(text);
  return { stdout: isPaged ? '' : text, stderr: warningText(warnings) };
}

function* findJob(host: Host, line: HostLine): Task<Job | undefined> {
  const asked = yield* helpAskedFor(new Tree(host, host.readTree(false, true)), line.args);
  if (!asked) return undefined;
  const isTyped = line.isTyped(asked.words);
  const task = answer(host, asked, line.args, isTyped && !line.collectsOutput);
  return { task, onError: failure, isTyped, isHelp: true };
}

export function answerForm(host: Host, line: HostLine): ReturnType<typeof runJobIfAny> {
  return runJobIfAny(findJob(host, line), line);
}
