import { BUILT_IN_FORMS, formCandidates, isDocument, SEARCH_FORM } from '../../spec/help-forms.js';
import { fill } from '../../spec/labels.js';
import { likelyMeant } from '../../spec/nearest.js';
import { publishable } from '../../spec/publishable.js';
import { locate, type Place, pathOf } from '../../spec/tree.js';
import type { Spec, Topic } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import { shownPlaces, topicBlocks, topicSection } from '../sections/manual.js';
import { fullName, type Labels, labelsOf } from '../sections/usage.js';
import type { EditPage } from '../sections/whole-pages.js';
import { wholePages } from '../sections/whole-pages.js';
import { drawSections, type Layout } from '../terminal/render.js';
import type { Block, Section } from '../types.js';
import { helpJson } from './json.js';
import { search } from './search.js';
import { renderResults } from './search-results.js';

interface Page {
  readonly command: readonly string[];
  readonly sections: readonly Section[];
}

/** A framework's `help` command, whose page would only repeat its row. */
function isHelpCommand({ command }: Place): boolean {
  return command.name === 'help' && !command.flags?.length && !command.commands?.some(({ hidden }) => !hidden);
}

/** Puts a whole page under its command's name, which takes the place of its title and of the heading "Usage". */
function underName(place: Place, sections: readonly Section[]): Section {
  const blocks = sections.flatMap((section): readonly Block[] =>
    section.id === 'header' || section.id === 'usage'
      ? section.blocks.filter(({ type }) => type !== 'title')
      : [{ type: 'section', ...section }],
  );
  return { title: fullName(place), blocks };
}

/** `--help=all`: the page of `top`, then those of the commands below it, and for the root its topics. */
function allPages(spec: Spec, top: Place, edit?: EditPage): Page[] {
  const sectionsOf = wholePages(spec, true, edit);
  const pages = shownPlaces(top)
    .filter((place) => place === top || !isHelpCommand(place))
    .map((place): Page => {
      const sections = sectionsOf(place).filter(({ id }) => id !== 'topics');
      return { command: pathOf(place), sections: place === top ? sections : [underName(place, sections)] };
    });
  const blocks = top.parent ? [] : topicBlocks(spec);
  return blocks.length > 0 ? [...pages, { command: [], sections: [{ title: labelsOf(top).topics, blocks }] }] : pages;
}

export interface FormOptions {
  /** Called only for a form that a person reads, because choosing a theme may put a question to the terminal. */
  readonly layout: () => Layout;
  readonly edit?: EditPage;
}

export interface RenderedForm {
  readonly text: string;
  /** The text belongs on standard error, and the exit status is 1. */
  readonly isError?: boolean;
  /** The text is laid out for a person at a terminal, so a pager may show it. */
  readonly isPage?: boolean;
}

export function topicNamed({ topics = {} }: Spec, name: string): Topic | undefined {
  return Object.hasOwn(topics, name) ? topics[name] : undefined;
}

export function isKnownForm(spec: Spec, form: string): boolean {
  return form.startsWith(SEARCH_FORM) || formCandidates(spec).some(({ value }) => value === form);
}

export function formError(labels: Labels, message: string): RenderedForm {
  return { text: `${sanitize(`${labels.error}: ${message}`)}\n`, isError: true };
}

/** The built-in forms as a reader is told to type them. */
function formNames(labels: Labels): string[] {
  return BUILT_IN_FORMS.map(({ value }) => (value === SEARCH_FORM ? `${value}<${labels.wordsPlaceholder}>` : value));
}

/** The line that closes `--help=all`. */
function otherForms(labels: Labels): Section {
  const forms = formNames(labels).flatMap((name) => (name === 'all' ? [] : `\`--help=${name}\``));
  return { id: 'footer', blocks: [{ type: 'text', text: fill(labels.moreForms, { forms: forms.join(', ') }) }] };
}

function unknownForm(spec: Spec, form: string, labels: Labels): RenderedForm {
  const forms = [...formNames(labels), ...Object.keys(spec.topics ?? {})].join(', ');
  const meant = likelyMeant(
    form,
    formCandidates(spec).map(({ value }) => value),
  );
  const question = meant ? `\n  ${fill(labels.didYouMean, { name: `\`--help=${meant}\`` })}` : '';
  return formError(labels, fill(labels.unknownForm, { name: JSON.stringify(form), forms }) + question);
}

function searchForm(spec: Spec, place: Place, query: string, { layout }: FormOptions): RenderedForm {
  const labels = labelsOf(place);
  const words = query.match(/\S+/g);
  if (!words) {
    const example = `\`--help=${SEARCH_FORM}<${labels.wordsPlaceholder}>\``;
    return formError(labels, fill(labels.noSearchWords, { example }));
  }
  const results = search(spec, place, words);
  if (results.length > 0) return { text: renderResults(results, words, layout()), isPage: true };
  const message = fill(labels.noMatch, { command: `\`${fullName(place)}\``, words: JSON.stringify(query) });
  return { text: `${sanitize(message)}\n`, isError: true };
}

/** Answers `--help=<form>` for the command at `path`. The spec must hold every command below that one. */
export function renderForm(read: Spec, path: readonly string[], form: string, options: FormOptions): RenderedForm {
  const spec = isDocument(form) ? publishable(read) : read;
  const place = locate(spec, path);
  if (form === 'json') return { text: `${helpJson(spec, place)}\n` };
  if (form === 'man' || form === 'markdown') {
    const { renderMan, renderMarkdown } = require('#lazy/help/forms/manuals') as typeof import('./manuals.js');
    return { text: (form === 'man' ? renderMan : renderMarkdown)(spec, {}, place, options.edit) };
  }
  if (`${form}:`.startsWith(SEARCH_FORM)) return searchForm(spec, place, form.slice(SEARCH_FORM.length), options);
  const topic = topicNamed(spec, form);
  if (!topic && form !== 'all') return unknownForm(spec, form, labelsOf(place));
  const layout = options.layout();
  const pages = topic
    ? [{ command: [], sections: [topicSection(form, topic)] }]
    : [...allPages(spec, place, options.edit), { command: path, sections: [otherForms(labelsOf(place))] }];
  const texts = pages.map(({ command, sections }) => drawSections(sections, locate(spec, command), layout));
  return { text: texts.join('\n'), isPage: true };
}
