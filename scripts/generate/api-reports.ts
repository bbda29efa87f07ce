import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CompilerState, Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import { type EntryPoint, entryPointsOf, type Package, root } from '../packages.js';

function configure({ folder }: Package, entry: EntryPoint, scratch: string): ExtractorConfig {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2022',
    lib: ['esnext'],
    types: ['node'],
    strict: true,
    typeRoots: [join(root, 'node_modules', '@types')],
  };
  const silent = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry.types,
      newlineKind: 'lf',
      compiler: { overrideTsconfig: { compilerOptions, files: [entry.types] } },
      apiReport: {
        enabled: true,
        reportFileName: 'report',
        reportFolder: scratch,
        reportTempFolder: join(scratch, 'new'),
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
}

/** Each built package's API report, by the path where it is committed: the declarations of all its entry points. */
export function apiReports(packages: Package[]): Map<string, string> {
  const scratch = mkdtempSync(join(tmpdir(), 'zdir-api-'));
  const additionalEntryPoints = packages.flatMap(entryPointsOf).map(({ types }) => types);
  let compilerState: CompilerState | undefined;

  function section(pkg: Package, entry: EntryPoint): string {
    const config = configure(pkg, entry, scratch);
    compilerState ??= CompilerState.create(config, { additionalEntryPoints });
    const messageCallback = (message: { handled: boolean }): void => {
      message.handled = true;
    };
    Extractor.invoke(config, { compilerState, localBuild: true, messageCallback });
    const report = readFileSync(join(scratch, 'new', 'report.api.md'), 'utf8');
    const declarations = report
      .slice(report.indexOf('```ts'))
      .replace(/^ *\/\/ (@public|\(undocumented|\(No @package).*\n/gm, '');
    return `## ${entry.specifier}\n\n${declarations.replace(/\n{2,}(?=```|\n)/g, '\n').trim()}\n`;
  }

  try {
    return new Map(
      packages.map((pkg) => {
        const heading = `# API report\n\nMade by \`npm run generate\`. Whatever stands here is promised to users for good.\n`;
        return [
          join(pkg.folder, `${pkg.id}.api.md`),
          [heading, ...entryPointsOf(pkg).map((entry) => section(pkg, entry))].join('\n'),
        ];
      }),
    );
  } finally {
    rmSync(scratch, { recursive: true });
  }
}
