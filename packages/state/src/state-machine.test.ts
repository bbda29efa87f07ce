import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { StateMachine } from './index.js';

const transitions = { draft: ['review'], review: ['draft', 'done'], done: [] };
const machine = (handlers) => new StateMachine({ transitions, initial: 'draft', handlers });

test('moves along the table, and an illegal move lists the legal ones', () => {
  const order = machine();
  order.moveTo('review');
  expect([order.exits, order.canMoveTo('review'), order.isFinal]).toEqual([['draft', 'done'], false, false]);
  expect(() => order.moveTo('review')).toThrow(
    'Cannot move from "review" to "review": it leads only to "draft", "done"',
  );
  order.moveTo('done');
  expect(() => order.moveTo('draft')).toThrow(expect.objectContaining({ code: 'ILLEGAL_TRANSITION' }));
  order.reset();
  expect(order.state).toBe('draft');
});

test('runs sync and async handlers to a final state', async () => {
  const seen = [];
  const record = ({ previous, state }) => void seen.push(`${previous}>${state}`);
  const order = machine({ draft: record, review: async () => (seen.length < 2 ? 'draft' : 'done'), done: record });
  expect(await order.run({ maxSteps: 4 })).toBe('done');
  expect(seen).toEqual(['undefined>draft', 'review>draft', 'review>done']);
  await expect(order.step()).rejects.toThrow('it is final');
});

test('a failed step keeps the state, and a new run goes on from it', async () => {
  const answers = [() => undefined, () => 'nowhere', () => Promise.reject(new Error('down')), () => 'done'];
  const order = machine({ review: () => answers.shift()() });
  for (const message of ['must name one of', 'leads only to', 'down']) {
    await expect(order.run()).rejects.toThrow(message);
    expect(order.state).toBe('review');
  }
  expect(await order.run()).toBe('done');
});

test('an endless loop ends at the limit, or by a signal from a timer', async () => {
  const loop = machine({ review: () => 'draft' });
  await expect(loop.run()).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' });
  await expect(loop.run({ maxSteps: Infinity, signal: AbortSignal.timeout(5) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
});

test('one step at a time', async () => {
  const order = machine();
  const first = order.step();
  expect(() => order.moveTo('review')).toThrow('under way');
  await expect(order.run()).rejects.toThrow('under way');
  expect(await first).toBe('review');
});

test('refuses undeclared states, and finds unreachable ones', () => {
  expect(() => new StateMachine({ transitions: { a: ['toString'] }, initial: 'a' })).toThrow('"toString" is not a key');
  expect(() => machine({ lost() {} })).toThrow('"lost"');
  const island = new StateMachine({ transitions: { ...transitions, x: ['y'], y: ['x', 'done'] }, initial: 'draft' });
  expect(island.unreachableStates()).toEqual(['x', 'y']);
});

test('draws a Mermaid diagram', () => {
  expect(new StateMachine({ transitions: { 'a "b"': ['end'], end: [] }, initial: 'a "b"' }).toMermaid()).toBe(
    'stateDiagram-v2\n  state "a #34;b#34;" as s0\n  state "end" as s1\n  [*] --> s0\n  s0 --> s1\n  s1 --> [*]',
  );
});

test('the type system checks state names', () => {
  const file = fileURLToPath(new URL('./probe.ts', import.meta.url));
  const lines = [
    "import { StateMachine } from '../dist/index.js';",
    "const m = new StateMachine({ transitions: { a: ['b'], b: [] }, initial: 'a', handlers: { a: async () => (Date.now() ? 'a' : 'b'), b() {} } });",
    "m.moveTo('c');",
    "new StateMachine({ transitions: { a: ['c'] }, initial: 'a' });",
    "new StateMachine({ transitions: { a: [] }, initial: 'c' });",
    "new StateMachine({ transitions: { a: [] }, initial: 'a', handlers: { a: () => 'c' } });",
    "new StateMachine({ transitions: { a: [] }, initial: 'a', handlers: { c() {} } });",
  ];
  const options = { strict: true, module: ts.ModuleKind.NodeNext, types: [], skipLibCheck: true };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? lines.join('\n') : ts.sys.readFile(path));
  const faults = ts.createProgram([file], options, host).getSemanticDiagnostics();
  expect(faults.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line)).toEqual([2, 3, 4, 5, 6]);
});

test('the error says what a handler may return', async () => {
  const log = [];
  await expect(machine({ draft: () => log.push('a') }).run()).rejects.toThrow(
    'its handler returned a number, and it leads only to "review"; a handler may return only the next state',
  );
  await expect(machine({ review: () => 'lost' }).run()).rejects.toThrow(
    /to "lost".*"draft", "done"; a handler may return/,
  );
  await expect(machine().run({ maxStep: 1 })).rejects.toThrow('"maxStep"');
});

test("a final state's handler runs until it has succeeded once, and again after a reset", async () => {
  let runs = 0;
  const done = () => {
    if (++runs === 1) throw new Error('not yet');
  };
  const order = machine({ review: () => 'done', done });
  await expect(order.run()).rejects.toThrow('not yet');
  expect([await order.run(), await order.run(), runs]).toEqual(['done', 'done', 2]);
  order.reset();
  expect([await order.run(), runs]).toEqual(['done', 3]);
});
