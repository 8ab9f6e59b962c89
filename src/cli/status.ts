import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { generateLoader } from '../complete/script/loader.js';
import { hasWalker } from '../complete/shells.js';
import { type Advice, type Diagnosis, diagnose, errors, missingCommands } from '../install/diagnosis.js';
import { occupantOf } from '../install/edits/completion-file.js';
import { planInstall } from '../install/install.js';
import { type Installation, installedPrograms, ledgerProblems } from '../install/ledger.js';
import { aligned, BLANK, type Line } from '../install/message.js';
import { locationsOf } from '../install/rival-lines.js';
import { detectShell } from '../install/shells/detect.js';
import type { Location } from '../install/shells/location.js';
import type { InstallOptions } from '../install/types.js';
import { type AllowedFolder, namedEntries, readAllowed } from '../projects/allowed-list.js';
import { hookStatus } from '../projects/hook/files.js';
import type { Project } from '../projects/manifest.js';
import { messageOf } from '../system/errors.js';
import { isAlwaysOnPath } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { isSameFolder, isWithin } from '../system/paths.js';
import { printReport } from './output.js';
import { pathFaults, projectFaults } from './projects/project-faults.js';
import { savedOutcomes, toolsOf } from './projects/read-tools.js';
import { type ChosenShell, installCommand } from './projects/remedies.js';
import { toolLines } from './projects/tools-report.js';
import { currentProject, hookLibraries } from './projects/verbs.js';
import { FROM_PROGRAM } from './relay/words.js';

// `tabwright status`: whether TAB works in this shell and this project. It starts the shell, but no tool, and changes nothing.

/** One thing that is checked. */
interface Check {
  readonly label: string;
  /** What holds, if there is no advice. */
  readonly text: string;
  readonly advice: readonly Advice[];
}

interface Setting {
  readonly chosen: ChosenShell;
  readonly system: System;
  /** This shell's entries in the list of allowed folders. */
  readonly entries: readonly AllowedFolder[];
  readonly project: Project | undefined;
}

const note = (text: string, command?: string): Advice[] => [{ text, command, level: 'note' }];

/** The advice, for a row that does not give the state as a host's `status` does. */
function adviceOf({ loaded, advice }: Diagnosis): readonly Advice[] {
  const fault = loaded === false ? 'It has been changed, and a new shell does not load it.' : 'It is old.';
  return advice.map((each) => (each.isRenewal ? { ...each, text: `${fault} ${each.text}` } : each));
}

/** Whether the installation is that of a project's tool, which completes through the hook and is on no PATH. */
function isOfProject({ name, shell }: Installation, system: System): boolean {
  return namedEntries(name, system).some((entry) => entry.shell === shell) && !isAlwaysOnPath(name, system);
}

/** What is wrong with a program's completion. Undefined for a project's tool, which is checked with its project. */
function programAdvice(installed: Installation, chosen: ChosenShell, system: System): readonly Advice[] | undefined {
  const { name, shell, relay } = installed;
  if (isOfProject(installed, system)) return undefined;
  if (!isAlwaysOnPath(name, system)) {
    const command = `tabwright uninstall ${name}`;
    return [{ text: 'It is not on your PATH. If it is gone for good:', command, level: 'warning' }];
  }
  try {
    const locations = locationsOf(name, shell, system);
    const [first] = locations as [Location];
    const source = relay.at(-1) ?? FROM_PROGRAM;
    const occupant = occupantOf(first.file);
    const force = occupant && (occupant.isLink || !occupant.isOurs) ? ['--force'] : [];
    const again = installCommand(chosen, source === FROM_PROGRAM ? name : source, ...force);
    // An enhanced program has written its own loader, perhaps with another release. A table renews itself.
    const current =
      relay.length === 0
        ? Boolean(occupant?.isOurs)
        : planInstall(name, generateLoader({ name }, shell, relay), locations, true, system).isCurrent;
    const placed = { name, shell, locations, commands: [] };
    return adviceOf(diagnose(placed, { current, loaded: first.isLoaded() }, again, system));
  } catch (error) {
    return errors([messageOf(error)]);
  }
}

/** A command that writes the hook again, and allows nothing new. */
function hookCommand({ chosen, entries, project }: Setting): string {
  const isHere = ({ folder, tool }: AllowedFolder): boolean => !tool && !!project && isSameFolder(folder, project.root);
  const places = entries.map(({ folder, tool }) => (tool ? join(folder, 'node_modules', '.bin', tool) : folder));
  return installCommand(chosen, ...(entries.some(isHere) ? [] : places.filter(existsSync).slice(0, 1)));
}

function checkHook(setting: Setting): Check {
  const { chosen, system, entries, project } = setting;
  const { shell } = chosen;
  const check = (advice: readonly Advice[], verb = 'has'): Check => ({
    label: 'Hook',
    text: `A new ${shell} ${verb} it, for npx, npm, pnpm, Yarn and Bun.`,
    advice,
  });
  if (!hasWalker(shell)) return check(note(`${shell} has no hook, so a project's tools do not complete there.`));
  // In a project, the next check has the remedy.
  if (entries.length === 0)
    return check([{ text: `It is not installed in ${shell}.`, level: project ? 'error' : 'note' }]);
  const libraries = entries.some(({ flag }) => !flag) ? hookLibraries() : undefined;
  const found = hookStatus(shell, hookCommand(setting), system, libraries);
  return check(adviceOf(found), found.loaded ? 'loads' : 'has');
}

function checkPath({ system }: Setting): Check {
  const advice = [...errors(missingCommands(['node'], system)), ...pathFaults()];
  return { label: 'PATH', text: 'It has tabwright and node.', advice };
}

function permission(root: string, covering: readonly AllowedFolder[], chosen: ChosenShell): Advice[] {
  if (covering.some(({ tool }) => !tool)) return [];
  const command = installCommand(chosen);
  const names = [...new Set(covering.map(({ tool }) => tool))].join(', ');
  return names
    ? [{ text: `Of the tools in ${root}, TAB may start only ${names}. To allow all:`, command, level: 'warning' }]
    : [
        {
          text: `${root} is not allowed in ${chosen.shell}, so TAB starts none of its tools. To allow it:`,
          command,
          level: 'error',
        },
      ];
}

/** The check of the project, and the lines about its tools. */
function checkProject({ chosen, entries, project }: Setting): [Check, Line[]] {
  const label = 'Project';
  if (!project) return [{ label, text: '', advice: note('This folder is in no project.') }, []];
  const covering = entries.filter(({ folder }) => isWithin(project.nearest, folder));
  const whole = covering.find(({ tool }) => !tool)?.folder;
  const text = `${project.root} is allowed${whole && !isWithin(whole, project.root) ? `, as a part of ${whole}` : ''}.`;
  try {
    const advice = [...permission(project.root, covering, chosen), ...projectFaults(project)];
    const named = covering.flatMap(({ tool }) => (tool ? [[tool, tool] as const] : []));
    const tools = new Map([...(whole ? toolsOf(project) : []), ...named]);
    const enhanced = covering.flatMap(({ tool, flag }) => (tool && flag ? tool : []));
    return [{ label, text, advice }, toolLines(savedOutcomes(tools, project, chosen.shell, enhanced), project, chosen)];
  } catch (error) {
    return [
      { label, text, advice: errors([`${messageOf(error)}\nTAB finds no scripts or tools until you mend it.`]) },
      [],
    ];
  }
}

function linesOf({ label, text, advice }: Check): Line[] {
  if (advice.length === 0) return [{ mark: 'success', label, text }];
  return advice.map(({ level, ...line }) => ({ ...line, mark: level, label }));
}

function orNothing<T>(get: () => T): [T | undefined, Advice[]] {
  try {
    return [get(), []];
  } catch (error) {
    return [undefined, errors([messageOf(error)])];
  }
}

export function status(options: InstallOptions): void {
  const system = systemOf({});
  const shell = detectShell(options.shell, system);
  const chosen = { shell, isNamed: options.shell !== undefined };
  const [project] = orNothing(currentProject);
  const [allowed = [], ofList] = orNothing(() => readAllowed(system));
  const ofLedger = errors(ledgerProblems(system));
  const setting = { chosen, system, project, entries: allowed.filter((entry) => entry.shell === shell) };
  const records = [...ofList, ...ofLedger];
  // What the list allows is not known while it cannot be read.
  const [ofProject, tools = []] = hasWalker(shell) && ofList.length === 0 ? checkProject(setting) : [];
  const programs = (ofLedger[0] ? [] : installedPrograms(system)).filter((each) => each.shell === shell);
  const checks: Check[] = [
    ...(records.length > 0 ? [{ label: 'Records', text: '', advice: records }] : []),
    ...(ofList.length === 0 ? [checkHook(setting)] : []),
    checkPath(setting),
    ...(ofProject ? [ofProject] : []),
    ...programs.flatMap((each) => {
      const advice = programAdvice(each, chosen, system);
      return advice ? { label: each.name, text: `TAB completes it in ${shell}.`, advice } : [];
    }),
  ];
  const isComplete = !checks.some(({ advice }) => advice.some(({ level }) => level === 'error'));
  const isAnyInstalled = setting.entries.length + programs.length > 0;
  // No process can see what the shell that started it has loaded.
  const reminder: Line = { role: 'note', text: 'If TAB does nothing in this shell, open a new one.' };
  const closing = isComplete && isAnyInstalled ? [reminder] : [];
  const paragraphs = [aligned(checks.flatMap(linesOf)), tools, closing].filter(({ length }) => length > 0);
  printReport({ lines: paragraphs.flatMap((lines) => [BLANK, ...lines]).slice(1), isComplete });
}
