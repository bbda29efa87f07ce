import type { AddressColumns } from '@zdir/address';
import { listPostCodes } from '@zdir/geo';

let seed = 1;
function below(limit: number): number {
  seed = (seed * 48_271) % 2_147_483_647;
  return seed % limit;
}
const pick = <T>(items: readonly T[]): T => items[below(items.length)] as T;
const oneOf = (list: string): string => pick(list.split(','));

// Streets are named after towns, which gives as many different names as a real list has.
const places = listPostCodes().filter(({ region }) => !/^A[AEP]$/.test(region));

/** Made-up US addresses: as columns, as tidy lines, and as people type them. */
export function americanRows(count: number): { columns: AddressColumns[]; tidy: string[]; untidy: string[] } {
  const columns = Array.from({ length: count }, () => {
    const { city, region, code } = pick(places);
    const name = `${oneOf(',,N ,West ')}${pick(places).city} ${oneOf('St,Avenue,Rd,Drive,Blvd')}`;
    return { street: `${1 + below(9999)} ${name}${oneOf(',,, Apt 4, Suite 210')}`, city, region, postCode: code };
  });
  const tidy = columns.map(({ street, city, region, postCode }) => `${street}, ${city}, ${region} ${postCode}`);
  const untidy = columns.map(({ street, city, region, postCode }) =>
    pick([
      `${street} ${city} ${region} ${postCode}`.toLowerCase(),
      `${street} ${city} ${region}`.toUpperCase(),
      `Acme Inc c/o Jo Doe ${street} 3rd Floor, ${city} ${postCode}`,
      `PO Box ${below(9999)} ${city} ${region} ${postCode}-1234`,
      street,
    ]),
  );
  return { columns, tidy, untidy };
}

const digits = (count: number): string => String(10 ** (count - 1) + below(9 * 10 ** (count - 1)));

/** For each country, an address from the name of a street and a house number. */
const TEMPLATES: Readonly<Record<string, (name: string, number: number) => string>> = {
  AU: (name, number) => `${number} ${name} Road, ${oneOf('Geelong,Ballarat,Bendigo,Shepparton')} VIC 3${digits(3)}`,
  BR: (name, number) =>
    `Rua ${name}, ${number}, Centro, ${oneOf('Canoas,Pelotas,Santa Maria')} - RS, 9${digits(4)}-000`,
  DE: (name, number) =>
    `${name}${oneOf('straße,weg, Allee')} ${number}, ${digits(5)} ${oneOf('Berlin,Celle,Bad Tölz,Ulm')}`,
  ES: (name, number) =>
    `Calle ${name} ${number}${oneOf(', 2º B')}, 2${digits(4)} ${oneOf('Madrid,Getafe,Alcalá de Henares')}`,
  FR: (name, number) =>
    `${number} ${oneOf('rue,avenue')} de ${name}, ${digits(5)} ${oneOf('Lyon,Brest,Saint-Malo,Albi')}`,
  GB: (name, number) =>
    `${oneOf(',Flat 2 ')}${number} ${name} Lane, ${oneOf('Hythe,Dover,Ashford')}, Kent, CT${digits(1)} 2HN`,
  IN: (name, number) =>
    `${number} ${name} Road, Anna Nagar, ${oneOf('Chennai,Madurai,Erode')}, Tamil Nadu 60${digits(4)}`,
  IT: (name, number) => `Via ${name} ${number}, ${digits(5)} ${oneOf('Milano MI,Lucca,Reggio Emilia,Asti')}`,
  NL: (name, number) => `${name}straat ${number}, ${digits(4)} AB ${oneOf('Utrecht,Gouda,Den Haag,Zwolle')}`,
};

/** Made-up addresses of nine countries, half of them with no commas. */
export function worldRows(count: number): { text: string; country: string }[] {
  return Array.from({ length: count }, () => {
    const [country, write] = pick(Object.entries(TEMPLATES));
    const text = write(pick(places).city, 1 + below(200));
    return { text: below(2) === 0 ? text : text.replaceAll(',', ''), country };
  });
}
