// npm run docs: writes the API reference to docs/api/, a module for each entry point of the built packages.
import { join } from 'node:path';
import { Application, Converter } from 'typedoc';
import ts from 'typescript';
import { entryPointsOf, readPackages, root } from './packages.js';

const specifiers = new Map(
  readPackages()
    .flatMap(entryPointsOf)
    .map(({ types, specifier }) => [types, specifier]),
);
const entryPoints = [...specifiers.keys()];

const app = await Application.bootstrap(
  { name: 'zdir', entryPoints, readme: 'none', disableSources: true, logLevel: 'Error' },
  [],
);
const compilerOptions = { strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ESNext };
app.options.setCompilerOptions(entryPoints, { ...compilerOptions, skipLibCheck: true, types: ['node'] }, []);
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  const source = context.getSymbolFromReflection(reflection)?.valueDeclaration;
  if (source && ts.isSourceFile(source)) reflection.name = specifiers.get(source.fileName) ?? reflection.name;
});

const project = await app.convert();
const missing = [...specifiers.values()].filter((name) => !project?.children?.some((child) => child.name === name));
if (!project || missing.length > 0) throw new Error(`Cannot make the API reference: it lacks ${missing.join(', ')}`);
await app.generateDocs(project, join(root, 'docs', 'api'));
console.log('Wrote docs/api/index.html');
