import { inspect } from 'node:util';
import { expect, test } from 'vitest';
import { Person } from '../index.js';

const ann = Person.of({ name: 'Ann Marie Lee Jr., MD', birthDate: '12/08/1961', birthPlace: 'New York' });

test('fields are reached by their external names, as text too', () => {
  const values = {
    first_name: 'Anne',
    sex: 'f',
    friendly: '-50',
    num_felonies: '5',
    citizenship: 'Germany',
    language_native: 'Spanish',
    previous_marriage: 'N',
    generation: 'III',
  };
  const person = Object.entries(values).reduce((so, [name, value]) => so.withValue(name, value), ann);
  expect(Object.keys(values).map((name) => person.getValue(name))).toEqual([
    'Anne',
    'F',
    -50,
    5,
    'DE',
    'es',
    false,
    'III',
  ]);
  expect([person.name.suffix, person.getValue('birth_date').toISO(), person.withValue('sex', '').sex]).toEqual([
    'III, MD',
    '1961-12-08',
    undefined,
  ]);
  expect(() => person.getValue('constructor')).toThrow('no field of that external name');
  expect(() => Object.assign(person, { sex: 'M' })).toThrow(TypeError);
});

test.each([
  { sex: 'X' },
  { friendly: 101 },
  { felonies: -1 },
  { citizenship: 'Atlantis' },
  { birthDate: '2/30/1980' },
  { deathDate: '1960-01-01' },
  { emails: ['ann'] },
  { phones: '555-0143' },
  { name: { given: 'Ann' } },
  { colour: 'red' },
  { events: [{}] },
  { extendedData: [{ name: 'a' }] },
])('refuses %j', (fields) => expect(() => ann.with(fields)).toThrow(expect.objectContaining({ name: 'ZError' })));

test('a social security number shows only when asked for', () => {
  const person = ann.with({ socialSecurityNumber: '078051120' });
  const shown = [
    JSON.stringify(person),
    inspect(person, { showHidden: true, depth: 9 }),
    `${person.getValue('social_security_number')}`,
  ];
  expect(shown.join()).not.toMatch(/078/);
  expect(person.with({ sex: 'F' }).socialSecurityNumber.reveal()).toBe('078-05-1120');
  for (const text of ['078-05-112', '078-00-1120', '***-**-1120']) {
    expect(() => ann.with({ socialSecurityNumber: text })).toThrow(/^\D+3-2-4$/);
  }
});

test('identity goes by id, then the number, then name with birth date and place', () => {
  const same = (a, b) => ann.with(a).equals(ann.with(b));
  const [one, two] = [{ socialSecurityNumber: '078-05-1120' }, { socialSecurityNumber: '219-09-9999' }];
  expect([
    same({ id: 1, ...one }, { id: 1, ...two }),
    same(one, { ...one, name: 'Bo Ray' }),
    same(one, { name: 'LEE, ANN', birthPlace: 'new york' }),
  ]).toEqual([true, true, true]);
  const nowhere = { birthPlace: undefined };
  expect([
    same({ id: 1 }, { id: 2 }),
    same(one, two),
    same(nowhere, nowhere),
    same({}, { birthDate: '1961-12-09' }),
  ]).not.toContain(true);
  expect(ann.sameName(Person.of({ name: 'ann lee' }))).toBe(true);
});

test('prints with salutation and title', () => {
  const formal = (fields) => ann.with(fields).toString({ salutation: true, title: true });
  expect([
    String(ann),
    formal({}),
    formal({ sex: 'F', maritalStatus: 'M' }),
    formal({ sex: 'M', name: 'Dr. Al Roe' }),
  ]).toEqual(['Ann Marie Lee', 'Ann Marie Lee, Jr., MD', 'Mrs. Ann Marie Lee, Jr., MD', 'Dr. Al Roe']);
});
