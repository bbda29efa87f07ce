// npm run make-tables: rewrites src/data/*.unl and NOTICE from the pinned sources. Needs npm, tar and 600 MB of temporary space.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Schema } from '../src/reading/schema.js';
import * as schemas from '../src/schemas.js';
import { Downloads } from './downloads.js';
import { formatNotice } from './format-notice.js';
import { formatTable } from './format-table.js';
import { SOURCES, type SourceName } from './sources.js';
import { updateAirports } from './tables/airport-updates.js';
import { makeAirports } from './tables/airports.js';
import { makeContinents, makeCountries } from './tables/countries.js';
import { makeFirstNames } from './tables/first-names.js';
import { makeLandmarkCodes } from './tables/landmark-codes.js';
import { makeLanguages } from './tables/languages.js';
import { makeAreaCodes, makePhoneCodes } from './tables/phone-codes.js';
import { makePostCodes } from './tables/post-codes.js';
import { makeSchools, SCHOOL_CODES } from './tables/schools.js';
import { makeStates } from './tables/states.js';

const files = new Map<string, string>();

function add<Row>(schema: Schema<Row>, rows: readonly Row[]): void {
  files.set(`src/data/${schema.name}.unl`, formatTable(schema, rows));
  console.log(`${schema.name}: ${rows.length} rows`);
}

const folder = mkdtempSync(join(tmpdir(), 'zdir-geo-'));
try {
  const downloads = new Downloads(folder);
  for (const name of Object.keys(SOURCES)) downloads.fetch(name as SourceName);
  const countries = makeCountries(downloads);
  const states = makeStates(downloads);
  add(schemas.CONTINENT, makeContinents(downloads));
  add(schemas.COUNTRY, countries);
  add(schemas.STATE, states);
  add(schemas.PHONE_CODE, makePhoneCodes(downloads));
  add(schemas.AREA_CODE, makeAreaCodes(downloads, countries, states));
  const { postCodes, locations } = makePostCodes(downloads, states);
  add(schemas.POST_CODE, postCodes);
  add(schemas.POST_CODE_LOCATION, locations);
  add(schemas.AIRPORT, await updateAirports(downloads, makeAirports(downloads, states)));
  add(schemas.SCHOOL_CODE, SCHOOL_CODES);
  add(schemas.SCHOOL, makeSchools(downloads, countries));
  add(schemas.LANGUAGE_CODE, await makeLanguages(downloads));
  add(schemas.FIRST_NAME, makeFirstNames(downloads));
  add(schemas.LANDMARK_CODE, makeLandmarkCodes(downloads));
  files.set('NOTICE', formatNotice(downloads));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
// Nothing is written unless every table was made.
for (const [path, text] of files) writeFileSync(new URL(`../${path}`, import.meta.url), text);
