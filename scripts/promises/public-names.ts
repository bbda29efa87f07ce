import ts from 'typescript';
import { entryPointsOf, readPackages } from '../packages.js';

/** For each entry point, each export with the names of its members. A static member starts with `static `. */
export type PublicNames = Record<string, Record<string, string[]>>;

function membersOf(checker: ts.TypeChecker, symbol: ts.Symbol): string[] {
  const namesIn = (type: ts.Type): string[] =>
    checker
      .getPropertiesOfType(type)
      .map(({ name }) => name)
      .filter((name) => /^\w+$/.test(name) && !name.startsWith('__') && name !== 'prototype');
  const isType = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
  if (!isType) return [];
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const choices = type.isUnion() ? type.types : [type];
  const literals = choices.flatMap((choice) => (choice.isStringLiteral() ? `'${choice.value}'` : []));
  const members = type.flags & ts.TypeFlags.Object && !checker.isArrayLikeType(type) ? namesIn(type) : [];
  const statics = symbol.flags & ts.SymbolFlags.Class ? namesIn(checker.getTypeOfSymbol(symbol)) : [];
  return [...literals, ...members, ...statics.map((name) => `static ${name}`)].sort();
}

/** Reads the declarations of a built workspace. */
export function publicNames(workspace?: string): PublicNames {
  const entryPoints = readPackages(workspace).flatMap(entryPointsOf);
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext, strict: true, types: [] };
  const program = ts.createProgram(
    entryPoints.map(({ types }) => types),
    options,
  );
  const checker = program.getTypeChecker();
  const names: PublicNames = {};
  for (const { specifier, types } of entryPoints) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.SourceFile) as ts.Symbol;
    const exported = checker.getExportsOfModule(module).map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return [symbol.name, membersOf(checker, target)];
    });
    names[specifier] = Object.fromEntries(exported);
  }
  return names;
}
