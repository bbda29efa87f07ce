import ts from 'typescript';

/**
 * Turns an example into a JavaScript module in which its comments are assertions:
 * `sum(xs); // => 6` must deeply equal 6, and `sum([]); // throws INVALID_ARGUMENT` must throw an error of that code.
 */
export function compileExample(code: string): string {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest, true);
  const edits: { start: number; end: number; text: string }[] = [];
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) && /^\s*\/\/ (=>|throws) (.+)/.exec(code.slice(node.end));
    if (!claim) {
      ts.forEachChild(node, visit);
      return;
    }
    const [comment, kind, expected = ''] = claim;
    const actual = node.expression.getText();
    const text =
      kind === '=>'
        ? `__assert.deepStrictEqual(${actual}, ${expected}\n);`
        : `await __assert.rejects(async () => ${actual}, { code: '${/^\w+/.exec(expected)?.[0]}' });`;
    edits.push({ start: node.getStart(), end: node.end + comment.length, text });
  };
  visit(source);
  if (edits.length !== (code.match(/\/\/ (=>|throws) /g)?.length ?? 0)) {
    throw new Error('a `// =>` or `// throws` comment does not follow an expression statement');
  }
  const asserted = edits.reduceRight((all, { start, end, text }) => all.slice(0, start) + text + all.slice(end), code);
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext };
  return `import __assert from 'node:assert';\n${ts.transpileModule(asserted, { compilerOptions }).outputText}`;
}
