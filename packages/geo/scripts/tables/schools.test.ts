import { expect, test } from 'vitest';
import { readSchoolName } from './schools.js';

test.each([
  [Buffer.from('\ufeffArts &amp; Crafts  College\r\nACC'), 'Arts & Crafts College'],
  [Buffer.from('Schule für Technik', 'latin1'), 'Schule für Technik'],
  [Buffer.from([0xd8, 0xea, 0xee, 0xeb, 0xe0]), 'Школа'],
  [Buffer.from('\ufeffШкола', 'utf16le'), 'Школа'],
  [Buffer.from('Official website:\nhttps://example.edu/\nName: "Example College"'), 'Example College'],
  [Buffer.from('Example College [https://example.edu/]'), 'Example College'],
  [Buffer.from('.group\nexample.edu\nann@example.edu\n'), undefined],
])('reads file %#', (bytes, name) => {
  expect(readSchoolName(bytes)).toBe(name);
});
