import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const SOURCE = `
import { type Command, type Context, defineCommand, RunDriver } from './index.js';
const shared = { base: { type: 'integer', default: 1, description: '' } } as const;
const apart = defineCommand<typeof shared>()({
  summary: '',
  options: { own: { type: 'boolean', description: '' } },
  run: ({ options }) => [options.base satisfies number, options.own satisfies boolean],
});
const plain: Command = defineCommand({ summary: '', options: shared, run: (c: Context<typeof shared>) => c.options.base });
new RunDriver({
  name: '',
  summary: '',
  options: { base: { type: 'integer', default: 1, description: '' } },
  commands: {
    apart,
    plain,
    literal: { summary: '', run: ({ options }) => options.base satisfies number },
    group: defineCommand({
      summary: '',
      options: { mid: { type: 'boolean', description: '' } },
      commands: {
        leaf: defineCommand({
          summary: '',
          run: ({ options }) => [options.base satisfies number, options.mid satisfies boolean],
        }),
      },
    }),
    again: defineCommand({
      summary: '',
      options: { base: { type: 'string', required: true, description: '' } },
      run: ({ options }) => options.base.toUpperCase(),
    }),
    wrong: defineCommand({ summary: '', run: ({ options }) => options.missing }),
  },
});`;

test("a subcommand sees the types of its parents' options, and of no others", { timeout: 60_000 }, () => {
  const path = fileURLToPath(new URL('../probe.ts', import.meta.url)).replaceAll('\\', '/');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.es2023.d.ts'],
    types: [],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => (name === path ? SOURCE : readFile(name));
  const program = ts.createProgram([path], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(path));
  const messages = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '));
  expect(messages).toEqual([expect.stringContaining("Property 'missing' does not exist")]);
});
