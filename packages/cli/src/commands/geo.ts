import { ZError } from '@zdir/core';
import { type Command, defineCommand } from '@zdir/testdriver';
import { printRecord } from '../output/record.js';

type LookUp = (text: string, country: string | undefined) => Promise<object | undefined>;

const TABLES: Readonly<Record<string, LookUp>> = {
  'post-code': async (text) => {
    const place = (await import('@zdir/geo')).lookupPostCode(text);
    const at = await import('@zdir/geo/post-code-location');
    return place && { ...place, ...at.lookupPostCodeLocation(text) };
  },
  city: async (text) => (await import('@zdir/geo')).findCities(text),
  state: async (text, country) => (await import('@zdir/geo/state')).lookupState(text, { country }),
  country: async (text) => (await import('@zdir/geo/country')).lookupCountry(text),
  continent: async (text) => (await import('@zdir/geo/continent')).lookupContinent(text),
  'area-code': async (text) => (await import('@zdir/geo/area-code')).lookupAreaCode(text),
  'phone-code': async (text) => (await import('@zdir/geo/phone-code')).lookupPhoneCode(text),
  airport: async (text) => (await import('@zdir/geo/airport')).lookupAirport(text),
  school: async (text) => (await import('@zdir/geo/school')).lookupSchool(text),
  'school-code': async (text) => (await import('@zdir/geo/school-code')).lookupSchoolCode(text),
  'language-code': async (text) => (await import('@zdir/geo/language-code')).lookupLanguage(text),
  'landmark-code': async (text) => (await import('@zdir/geo/landmark-code')).lookupLandmarkCode(text),
  'first-name': async (text) => (await import('@zdir/geo/first-name')).lookupFirstName(text),
};

export const geo: Command = defineCommand({
  summary: 'Look up a ZIP code, city, country, airport or other reference',
  description: `A first word can name the one table to search: ${Object.keys(TABLES).join(', ')}. With none, all are searched.`,
  examples: ['zdir geo 73102', 'zdir geo airport LHR', 'zdir geo state Ontario --country CA'],
  arguments: { words: { description: 'A code or a name, perhaps after a table', multiple: true } },
  options: { country: { type: 'string', value: 'CODE', description: "A state's country (default: US)" } },
  async run(context) {
    const [first = '', ...rest] = context.args.words;
    const named = first.replaceAll('_', '-').replace(/^zip$/, 'post-code');
    const namesTable = rest.length > 0 && Object.hasOwn(TABLES, named);
    const tables = namesTable ? [named] : Object.keys(TABLES);
    const text = (namesTable ? rest : context.args.words).join(' ');
    let found = 0;
    for (const table of tables) {
      for (const row of [(await TABLES[table]?.(text, context.options.country)) ?? []].flat()) {
        if (found++ > 0 && !context.json) context.print('');
        printRecord(context, { table, ...row });
      }
    }
    if (found === 0)
      throw new ZError(
        'NOT_FOUND',
        `Cannot find ${ZError.quote(text)}: it is not in ${tables.length > 1 ? 'any table' : named}`,
      );
  },
});
