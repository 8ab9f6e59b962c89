import { expect, test } from 'vitest';
import { projectWith, TOOLS } from './project.js';

const sandbox = projectWith([]);

// nest-commander discards the program that it injects once there is a root command, and parses that command instead.
const PROGRAM = `const tool = require('module').createRequire(${JSON.stringify(`${TOOLS}/`)});
const { Module } = tool('@nestjs/common');
const { CommandFactory, CommandRunner, Option, RootCommand } = tool('nest-commander');
class Ship extends CommandRunner {
  setCommand(command) { return super.setCommand(require('tabwright/commander').enhance(command)); }
  async run() { console.log('ACTION'); }
  pod(name) { return name; }
}
Option({ flags: '--pod <name>', choices: ['web', 'api'] })(Ship.prototype, 'pod', { value: Ship.prototype.pod });
RootCommand({ name: 'ship' })(Ship);
class App {}
Module({ providers: [Ship] })(App);
CommandFactory.run(App);`;

test("nest-commander's root command, enhanced in setCommand, runs, helps and completes", () => {
  const script = sandbox.write('work/ship.cjs', PROGRAM);
  const run = (...args) => sandbox.node(script, args).stdout;
  expect(run()).toBe('ACTION\n');
  expect(run('--help')).toMatch(/^Options$/m);
  expect(run('completion', 'fish')).toContain('complete -c ship');
  expect(run('--pod', '--generate-shell-completion')).toBe('web\napi\n');
});
