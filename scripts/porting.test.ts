import { readdirSync, readFileSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entryPointsOf, readPackages, root } from './packages.js';

const entries = readPackages().flatMap(entryPointsOf);
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, strict: true },
);
const checker = program.getTypeChecker();
const exported = entries.flatMap(({ types }) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types))),
);

function inZdir([name, ...members]) {
  return exported
    .filter((symbol) => symbol.name === name)
    .some((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      let types = [checker.getDeclaredTypeOfSymbol(symbol), checker.getTypeOfSymbol(symbol)];
      for (const member of members) {
        const variants = types.flatMap((type) => (type.isUnion() ? type.types : type));
        types = variants
          .flatMap((type) => checker.getPropertyOfType(type, member) ?? [])
          .map((property) => checker.getTypeOfSymbol(property));
      }
      return types.length > 0;
    });
}

function inNode([name, ...members]) {
  const has = (value, [member, ...rest]) =>
    member === undefined || (member in Object(value) && (rest.length === 0 || has(value[member], rest)));
  return has(globalThis, [name, ...members]) || (isBuiltin(name) && has(createRequire(import.meta.url)(name), members));
}

const exists = (item) =>
  entries.some(({ specifier }) => specifier === item) || inZdir(item.split('.')) || inNode(item.split('.'));

/** What stands in backticks in the zdir column of a page's tables. */
function namesIn(page) {
  const tables = page.match(/^\| original +\| zdir +\|.*\n(\|.*\n)+/gm) ?? [];
  const cells = tables.flatMap((table) =>
    table
      .trim()
      .split('\n')
      .map((row) => row.split(/(?<!\\)\|/)[2]),
  );
  return cells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, item]) => item));
}

test('a wrong name is caught', () => {
  expect(
    ['Time.parse', 'Time.century', 'Math.abs', 'os.cpus', 'Time.parsed', 'parseTime', 'Math.abz'].map(exists),
  ).toEqual([true, true, true, true, false, false, false]);
});

const folder = join(root, 'docs', 'porting');
test.each(readdirSync(folder).filter((file) => file !== 'README.md'))('the zdir names in %s exist', (file) => {
  const names = namesIn(readFileSync(join(folder, file), 'utf8'));
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((item) => !exists(item))).toEqual([]);
});
