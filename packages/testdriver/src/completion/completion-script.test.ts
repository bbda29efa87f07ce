import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { RunDriver } from '../index.js';
import { drive } from '../testing/drive.js';

const add = {
  summary: "It's `odd`: $(exit 1) \\",
  options: { format: { type: 'string', choices: ['csv', 'json'], description: 'The "format"' } },
  arguments: {
    size: { description: '', choices: ['big'] },
    hue: { description: '', choices: ['red'], multiple: true },
  },
};
const tool = new RunDriver({
  name: 'tool',
  summary: '',
  commands: { people: { summary: 'People', usesDatabase: true, commands: { add } } },
});

/** How each real shell is asked. Zsh completes only on a terminal, so its own `_describe` is replaced. */
const QUESTIONS = {
  bash: (line) =>
    `COMP_WORDS=(${line}''); COMP_CWORD=$((\${#COMP_WORDS[@]} - 1)); _tool_complete; printf '%s\\n' "\${COMPREPLY[@]}"`,
  zsh: (line) =>
    `_describe() { print -rl -- \${(M)\${offers%%:*}:#$words[-1]*} }; words=(${line}''); CURRENT=$#words; _tool_complete`,
  fish: (line) => `complete -C '${line}' | cut -f 1`,
};

describe.each(Object.keys(QUESTIONS))('%s', (shell) => {
  const isInstalled = spawnSync(shell, ['-c', 'true']).status === 0;

  test.skipIf(!isInstalled).each([
    ['tool ', 'completion help people'],
    ['tool help people ', 'add'],
    ['tool --db people peo', 'people'],
    ['tool people add --form', '--format'],
    ['tool people add --acc', '--account'],
    ['tool people add --format ', 'csv json'],
    ['tool people add --format csv --dry ', 'big'],
    ['tool people add big red ', 'red'],
    ['tool completion ', 'bash fish zsh'],
  ])('completes "%s"', async (line, expected) => {
    const script = (await drive(tool, `completion ${shell}`)).out;
    const prelude = shell === 'zsh' ? 'compdef() { : }\n' : '';
    const { stdout, stderr } = spawnSync(shell, ['-c', prelude + script + QUESTIONS[shell](line)], {
      encoding: 'utf8',
    });
    expect([stdout.trim().split('\n').sort().join(' '), stderr]).toEqual([expected, '']);
  });
});

test('a program without commands has the flag, and an unknown shell is refused', async () => {
  const plain = new RunDriver({ name: 'plain', summary: '', run() {} });
  expect((await drive(plain, '--completion bash')).out).toContain('complete -o default');
  expect(await drive(tool, 'completion csh')).toMatchObject({ code: 2, out: '' });
  expect((await drive(tool, 'completion')).err).toContain('Missing SHELL');
});
