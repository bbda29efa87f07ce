import { EventEmitter } from 'node:events';
import { PassThrough } from 'node:stream';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { defineCommand, RunDriver, TestDriver } from '../index.js';
import { drive } from '../testing/drive.js';

const echo = ({ print, options, args, volume, dry, nonstop, mode, database }) =>
  print(JSON.stringify({ ...options, ...args, volume, dry, nonstop, mode, ...database, password: database.password }));
const program = (fields) => new RunDriver({ name: 'tool', summary: 'A tool', ...fields });
const tool = program({
  version: '1.2.3',
  description: 'The long story.',
  commands: {
    copy: defineCommand({
      summary: 'Copy things',
      examples: ['tool copy a'],
      arguments: { from: { description: 'The source' }, more: { description: 'Rest', multiple: true, optional: true } },
      options: {
        output: { type: 'string', aliases: ['o'], description: 'Where to', env: 'OUT' },
        count: { type: 'integer', default: 1, min: -5, description: 'How many' },
        format: { type: 'string', choices: ['csv', 'jsonl'], description: 'Format' },
        tag: { type: 'string', multiple: true, description: 'A tag' },
        force: { type: 'boolean', description: 'Overwrite' },
      },
      run: echo,
    }),
    show: defineCommand({ summary: 'Show settings', run: echo }),
  },
});
const values = async (line, host = {}) => JSON.parse((await drive(tool, line, host)).out);

describe('the command line', () => {
  test.each([
    ['-vol 0', { volume: 0 }],
    ['-volume=100', { volume: 100 }],
    ['-dry', { dry: true }],
    ['-dry -wet', { dry: false }],
    ['-nonstop', { nonstop: true }],
    ['-nonstop -e', { nonstop: false }],
    ['-nonstop -abort_onerr', { nonstop: false }],
    ['-batch', { mode: 'batch' }],
    ['-server s -db d -account a', { server: 's', name: 'd', account: 'a' }],
    ['-host s -database d', { server: 's', name: 'd' }],
  ])('reads %s with one dash or two, before or after the command', async (flags, expected) => {
    expect(await values(`show ${flags}`)).toMatchObject(expected);
    expect(await values(`${flags.replaceAll('-', '--')} show`)).toMatchObject(expected);
  });

  test('gives typed values', async () => {
    expect(await values('copy - -o - -count -3 --tag x -tag=-y -force -11 -- -z')).toMatchObject({
      from: '-',
      more: ['-11', '-z'],
      output: '-',
      count: -3,
      tag: ['x', '-y'],
      force: true,
    });
    expect(await values('copy a', { env: { OUT: 'b', ZDIR_DB_PASSWORD: 'pw' } })).toMatchObject({
      output: 'b',
      count: 1,
      tag: [],
      force: false,
      password: 'pw',
    });
  });

  test.each([
    ['copy a --froce', 'Unknown option --froce. Did you mean --force?'],
    ['show -volme=secret', 'Unknown option -volme. Did you mean --volume?'],
    ['show --zzzzzz', 'Unknown option --zzzzzz. --help lists the options.'],
    ['cpy', 'Unknown command "cpy". Did you mean copy?'],
    ['constructor', 'The commands are copy, show.'],
    ['show -vol 101', 'at most 100'],
    ['copy a --count 1.5', 'a whole number'],
    ['copy a --count=', 'a whole number'],
    ['copy a --format json', 'Did you mean jsonl?'],
    ['copy a -o --force', 'Missing the value of -o'],
    ['copy a -o b -o c', 'more than once'],
    ['copy a --force=no', 'it takes none'],
    ['copy', 'Missing FROM: The source'],
    ['show extra', 'Unexpected argument "extra"'],
  ])('refuses %s in one line', async (line, message) => {
    const { code, out, err } = await drive(tool, line);
    expect([code, out, err.split('\n').length]).toEqual([2, '', 2]);
    expect(err).toContain(message);
  });

  test("a program's own option takes over a standard spelling", async () => {
    const options = { identity: { type: 'string', aliases: ['i'], description: 'Key' } };
    const driver = program({ options, run: echo });
    expect(JSON.parse((await drive(driver, '-i key')).out)).toMatchObject({ identity: 'key', mode: 'run' });
    expect((await drive(driver, '-fullhelp')).out).toMatch(/^ {2}--interactive /m);
  });

  test('no command line crashes it', () => {
    const word = fc.oneof(fc.string(), fc.constantFrom('copy', '--', '-o', '-vol', '-', '--=', '--__proto__', '-i'));
    return fc.assert(
      fc.asyncProperty(fc.array(word, { maxLength: 5 }), async (words) => {
        expect([0, 2]).toContain((await drive(tool, words.join(' '))).code);
      }),
    );
  });
});

test('help has three levels, made from the declarations', async () => {
  const [brief, question, long, full] = await Promise.all(
    ['-h', '-?', '--help', '-fullhelp'].map((f) => drive(tool, f)),
  );
  expect(question).toEqual(brief);
  expect(brief.out).toMatch(/copy {2}Copy things/);
  expect(brief.out).not.toContain('The long story.');
  expect(long.out).toContain('The long story.');
  expect(long.out).not.toContain('--server');
  expect(full.out).toMatch(/tool copy FROM \[MORE\.\.\.\][\s\S]*-o, --output OUTPUT[\s\S]*tool copy a[\s\S]*--server/);
  expect(await drive(tool, 'copy --help')).toMatchObject({ code: 0, out: expect.stringContaining('csv|jsonl') });
  expect(await drive(tool, '')).toEqual({ code: 2, out: '', err: brief.out });
  expect((await drive(tool, '-V')).out).toBe('tool 1.2.3\n');
});

test('the logger obeys the volume', async () => {
  const driver = program({
    run: ({ log }) => [
      log.error('e'),
      log.warn('w'),
      log.info('i'),
      log.at(35, 'a'),
      log.debug('d'),
      log.progress('p'),
    ],
  });
  const heard = async (volume) => (await drive(driver, `-vol ${volume}`)).err.replaceAll('\n', '');
  expect(await Promise.all([0, 9, 10, 35, 100].map(heard))).toEqual(['e', 'ew', 'ewi', 'ewia', 'ewiad']);
});

test('a terminal gets progress, and colour unless NO_COLOR', async () => {
  const driver = program({ run: ({ log }) => [log.progress('rows', 0.5), log.error('e')] });
  const shown = async (env) => {
    const stderr = Object.assign(new PassThrough(), { isTTY: true });
    await drive(driver, '', { stderr, env });
    return String(stderr.read());
  };
  expect(await shown({})).toContain('50% rows\r\x1b[K\x1b[31me');
  expect(await shown({ NO_COLOR: '1' })).toContain('50% rows\r\x1b[Ke');
});

test('on a terminal, a long message is broken at its spaces', async () => {
  const driver = program({ run: ({ log }) => log.info('one two three four') });
  const stderr = Object.assign(new PassThrough(), { isTTY: true, columns: 10 });
  await drive(driver, '', { stderr });
  expect([String(stderr.read()), (await drive(driver, '')).err]).toEqual([
    'one two\nthree four\n',
    'one two three four\n',
  ]);
});

describe('asking', () => {
  test('-kbd prompts, -stdin does not, -auto and -batch refuse', async () => {
    const input = 'a.txt\r\n';
    expect(await drive(tool, 'copy -kbd', { input })).toMatchObject({ code: 0, err: 'The source (FROM): \n' });
    expect(await values('copy -stdin', { input })).toMatchObject({ from: 'a.txt' });
    const stdin = Object.assign(new PassThrough(), { isTTY: true });
    for (const flag of ['-auto', '-batch']) expect((await drive(tool, `copy ${flag}`, { stdin })).code).toBe(2);
  });

  test('a terminal is asked by default, and a secret is not echoed', async () => {
    const typed = (keys) => ({ stdin: Object.assign(new PassThrough().end(keys), { isTTY: true }) });
    const driver = program({ run: async ({ ask, print }) => print(await ask('Password', { secret: true })) });
    expect(await drive(driver, '', typed('hunter3\x7f2\r'))).toEqual({
      code: 0,
      out: 'hunter2\n',
      err: 'Password: \n',
    });
    expect(await drive(driver, '', typed('hun\x03'))).toMatchObject({ code: 130, out: '' });
  });
});

describe('modes', () => {
  test('-batch runs the batch action', async () => {
    const driver = program({ run: ({ print }) => print('run'), batch: ({ print }) => print('batch') });
    expect([(await drive(driver, '')).out, (await drive(driver, '-batch')).out]).toEqual(['run\n', 'batch\n']);
  });

  test('the menu offers subcommands, asks for their arguments and survives errors', async () => {
    const { code, out, err } = await drive(tool, '-i', { input: '9\n1\n\n1\nb.txt\nq\n2\n' });
    expect([code, JSON.parse(out).from]).toEqual([0, 'b.txt']);
    expect(err).toMatch(/1 {2}copy: Copy things[\s\S]*Type a number from 1 to 2[\s\S]*Missing FROM/);
  });

  test("the menu runs a program's own items after one set-up, until the input ends", async () => {
    let total = 0;
    const menu = [{ label: 'Add', run: async ({ ask }) => (total += Number(await ask('Amount'))) }];
    await drive(program({ menu, setUp: () => (total += 100) }), '-interactive', { input: '1\n3\n1\n4\n' });
    expect(total).toBe(107);
  });

  test('-validate runs the self-check', async () => {
    const validate = (options) => new TestDriver('tool').check('a', (t) => t.misconfigured('no')).validate(options);
    expect((await drive(program({ validate }), '-validation')).code).toBe(4);
    expect((await drive(tool, '-validate')).code).toBe(2);
  });
});

describe('clean-up', () => {
  async function steps(run, host = {}) {
    const seen = [];
    const setUp = ({ defer }) => [seen.push('setUp'), defer(() => seen.push('deferred'))];
    const result = await drive(program({ setUp, run, cleanUp: () => seen.push('cleanUp') }), '', host);
    expect(seen).toEqual(['setUp', 'deferred', 'cleanUp']);
    return result;
  }

  test('follows success, and an action sets the exit code', async () => {
    expect((await steps(() => 7)).code).toBe(7);
  });

  test('follows an error: one line if it has a code, a stack if it is a bug', async () => {
    const known = Object.assign(new Error('Cannot go'), { code: 'NOT_FOUND' });
    expect(await steps(() => Promise.reject(known))).toMatchObject({ code: 1, err: 'tool: Cannot go\n' });
    expect((await steps(() => Promise.reject(new TypeError('bug')))).err).toMatch(/TypeError: bug\n +at /);
  });

  test('goes on past a clean-up that fails', async () => {
    expect((await steps(({ defer }) => defer(() => Promise.reject(new Error('stuck'))))).code).toBe(1);
  });

  test('follows Ctrl-C, even when the work ignores it', async () => {
    const signals = new EventEmitter();
    const run = () => new Promise(() => signals.emit('SIGINT'));
    expect(await steps(run, { signals })).toMatchObject({ code: 130, err: '' });
    expect(signals.listenerCount('SIGINT')).toBe(0);
  });
});
