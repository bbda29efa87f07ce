import type { Downloads } from './downloads.js';
import { SOURCES, type SourceName } from './sources.js';

const INTRODUCTION = `@zdir/geo ships data made from the npm packages below. We changed it: rows were selected, merged, corrected and
reformatted. Its makers do not endorse this package. Whoever passes the tables on must pass this notice on with them.

The school_code table lists the levels of UNESCO's International Standard Classification of Education (ISCED 2011).
The ZIP codes of the territories and the newest area codes are assignments by the US Postal Service and the North American
Numbering Plan, which this project lists itself.`;

const RULE = '-'.repeat(80);

/** The credits, and then the licences that the sources ship. */
export function formatNotice(downloads: Downloads): string {
  const names = Object.keys(SOURCES) as SourceName[];
  const credits = names.map((name) => {
    const { version, published, license, tables, credit } = SOURCES[name];
    return `${name} ${version}, published ${published}, licence ${license}\nTables: ${tables}\n${credit}`.replaceAll(
      '\n',
      '\n  ',
    );
  });
  const licenses = names.flatMap((name) =>
    SOURCES[name].licenseFiles.map(
      (file) => `${RULE}\n${name}: ${file}\n${RULE}\n\n${downloads.text(name, file).replaceAll('\r', '').trim()}`,
    ),
  );
  return `${[INTRODUCTION, ...credits, ...licenses].join('\n\n')}\n`;
}
