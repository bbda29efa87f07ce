import { PassThrough } from 'node:stream';
import { expect, test } from 'vitest';
import { RunDriver, TestDriver } from '../index.js';
import { drive } from '../testing/drive.js';

const run = ({ print, options, volume, dry, env }) => print(JSON.stringify({ options, volume, dry, env }));
const program = (fields) => new RunDriver({ name: 'tool', summary: 'A tool', ...fields });
const values = async (driver, line) => JSON.parse((await drive(driver, line)).out);
const long = 'Many words go on and on. '.repeat(8);
const add = {
  summary: long,
  description: long,
  examples: [`tool people add ${'--tag "a b" '.repeat(9)}`],
  options: { kind: { type: 'string', choices: long.split(' '), description: long } },
  run,
};
const tool = program({
  obeys: ['json'],
  usesDatabase: false,
  validate: (options) => new TestDriver('tool').check('a', () => {}).validate(options),
  commands: {
    people: { summary: 'People', obeys: ['dry'], usesDatabase: true, commands: { add } },
    ping: { summary: 'Ping', run },
  },
});

test.each([256, 1.5, -1, Number.NaN])('an action that returns %d exits with 1 and says why', async (result) => {
  const { code, err } = await drive(program({ run: () => result }), '');
  expect([code, err]).toEqual([1, expect.stringContaining(`Cannot exit with ${result}`)]);
});

test.each([
  ['--quiet', { volume: 0 }],
  ['-q --verbose', { volume: 60 }],
  ['--verbose -vol 20', { volume: 20 }],
  ['--dry-run', { dry: true }],
  ['--no-color', { env: { NO_COLOR: '1' } }],
])('reads %s', async (line, expected) => {
  expect(await values(program({ run }), line)).toMatchObject(expected);
});

test("a program's own options and commands win", async () => {
  const flag = { type: 'boolean', description: 'Mine' };
  const help = { summary: 'Mine', options: { quiet: flag, verbose: flag, dry: flag }, run };
  const driver = program({ commands: { help, completion: help } });
  const expected = { volume: 10, options: { quiet: true, verbose: true } };
  expect(await values(driver, '--verbose help --quiet')).toMatchObject(expected);
  expect(await values(driver, 'completion')).toMatchObject({ volume: 10 });
  expect((await drive(driver, 'help --dry-run')).err).toContain('Did you mean --dry?');
  const echo = program({ arguments: { word: { description: 'A word' } }, run: (c) => c.print(c.args.word) });
  expect((await drive(echo, 'help')).out).toBe('help\n');
});

test('a flag that is not obeyed is hidden and refused, wherever it is typed', async () => {
  for (const line of ['ping --dry', '--dry-run ping', 'ping --db a', 'people add --json']) {
    expect(await drive(tool, line)).toMatchObject({ code: 2, out: '', err: expect.stringContaining('does not take') });
  }
  for (const line of ['ping --json', '--db a --dry people add', '--validate --nonstop']) {
    expect((await drive(tool, line)).code).toBe(0);
  }
  expect((await drive(tool, 'ping --fullhelp')).out).not.toMatch(/--dry|--wet|--db/);
  expect((await drive(tool, 'people add --help')).out).toMatch(/--db.*--dry/s);
});

test('help COMMAND is COMMAND --help', async () => {
  const expected = await drive(tool, 'people add --help');
  expect(await drive(tool, 'help people add')).toEqual(expected);
  expect(await drive(tool, 'people help add')).toEqual(expected);
  expect(await drive(tool, 'help')).toEqual(await drive(tool, '--help'));
  expect((await drive(tool, 'help ping pong')).code).toBe(2);
});

test.each([undefined, 40, 120])('help fits %s columns', async (columns) => {
  const stdout = Object.assign(new PassThrough(), { columns });
  await drive(tool, '--fullhelp', { stdout });
  const lines = String(stdout.read()).split('\n');
  const widest = Math.max(...lines.map((line) => line.length));
  expect(widest).toBeLessThanOrEqual(columns ?? 80);
  expect(widest).toBeGreaterThan((columns ?? 80) - 10);
});

test.each(['add', 'addd', 'help add'])('the suggestion for %s looks into subcommands', async (line) => {
  expect((await drive(tool, line)).err).toContain('Did you mean people add?');
});
