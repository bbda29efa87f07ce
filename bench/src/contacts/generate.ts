import { appendFileSync, writeFileSync } from 'node:fs';

const FIRST = 'Ann Bob Carla José Mei Omar Priya Sam Tomás Zoë Liam Nora Ivan Grace Hugo Aiko'.split(' ');
const SYLLABLES = 'bar cot den fal gar hol kin lam mor nes pel ros sut tan vik wen'.split(' ');
const STREETS = ['Main St', 'Maple Glen Ct', 'N Lincoln Blvd', 'Oak Avenue', 'W 5th St', 'Harbor View Dr'];
const PLACES = ['Columbus, OH 43215', 'Oklahoma City, OK 73102', 'Portland OR 97205', 'Elk Grove Village, IL 60007'];
const AREAS = ['614', '405', '503', '847', '202'];

const pick = (list: string[], n: number): string => list[n % list.length] as string;

function row(n: number): string {
  const mixed = Math.imul(n, 2_654_435_761) >>> 0;
  const word = [4, 8, 12, 16].map((shift) => pick(SYLLABLES, mixed >>> shift)).join('');
  const [first, last] = [pick(FIRST, mixed), word.charAt(0).toUpperCase() + word.slice(1)];
  const name = pick([`${first} ${last}`, `${first} Q. ${last}`, `"${last}, ${first}"`, `Dr. ${first} ${last} Jr.`], n);
  const [area, exchange, line] = [pick(AREAS, n), 200 + (Math.floor(n / 9000) % 700), 1000 + (n % 9000)];
  const phone = pick(
    [`(${area}) ${exchange}-${line}`, `${area}.${exchange}.${line}`, `+1${area}${exchange}${line}`],
    n,
  );
  const address = `${1 + (mixed % 9973)} ${pick(STREETS, n)}${n % 5 ? '' : ` Apt ${n % 97}`}, ${pick(PLACES, mixed >>> 20)}`;
  const born = new Date(Date.UTC(1940, 0, mixed % 22_000)).toISOString().slice(0, 10);
  return `${name},${phone},${word}${n}@example.com,"${address}",${born}\n`;
}

/** Writes a contact file in which every fiftieth row repeats an earlier one, and gives the number of people. */
export function generateContacts(path: string, rows: number): number {
  writeFileSync(path, 'name,phone,email,address,born\n');
  for (let start = 0; start < rows; start += 10_000) {
    const numbers = Array.from({ length: 10_000 }, (_, i) => start + i);
    appendFileSync(path, numbers.map((n) => row(n % 50 === 49 ? 50 * Math.floor(n / 100) : n)).join(''));
  }
  return rows - rows / 50;
}
