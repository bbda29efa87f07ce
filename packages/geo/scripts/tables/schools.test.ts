import { expect, test } from 'vitest';
import { chooseOwner } from './school-owner.js';
import { readSchoolNames } from './schools.js';

test.each([
  [Buffer.from('\ufeffArts &amp; Crafts  College\r\nACC'), 'Arts & Crafts College'],
  [Buffer.from('Schule für Technik', 'latin1'), 'Schule für Technik'],
  [Buffer.from([0xd8, 0xea, 0xee, 0xeb, 0xe0]), 'Школа'],
  [Buffer.from('\ufeffШкола', 'utf16le'), 'Школа'],
  [Buffer.from('Official website:\nhttps://example.edu/\nName: "Example College"'), 'Example College'],
  [Buffer.from('Example College [https://example.edu/]'), 'Example College'],
  [Buffer.from('.group\nexample.edu\nann@example.edu\n'), undefined],
])('reads file %#', (bytes, name) => {
  expect(readSchoolNames(bytes)[0]).toBe(name);
});

test.each([
  [['Alder College - Elm University', 'Elm University'], 'Elm University'],
  [['Alder College', 'Oak University', 'Oak University, East', 'Oak University, West'], 'Oak University'],
  [['Oak University - East', 'Oak University - North', 'Oak University - West'], 'Oak University'],
  [['Alder School of Law', 'University of Elmton'], 'University of Elmton'],
  [['Universität Elmstadt', 'University of Elmton'], 'Universität Elmstadt'],
  [['Elmton University of Science', 'University of Science'], 'Elmton University of Science'],
  [['Oak University (Elmton)', 'Elmton'], 'Oak University (Elmton)'],
])('of %j, the owner is %s', (names, owner) => {
  expect(chooseOwner(names, 'elmton.edu')).toBe(owner);
});
