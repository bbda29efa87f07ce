import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type * as Web from '../index.js';

/** Made-up people: one pair that the import merges, one that dedupe merges, three doubtful ones, and two bad values. */
export const PEOPLE = `Name,Phone,Address,Born,E-mail,Notes
Anna van den Berg,(202) 555-0143,"200 NW 5th Street, Oklahoma City, OK 73102",1981-01-17,anna@example.com,
"van den Berg, Anna",+1 202 555 0143,,,,Also in London
José García,415-555-0198,"PO Box 12, Columbus, GA 31902",1990-03-03,,Met at the fair
Jose Garica,415-555-0198,,1990-03-03,,
Robert O'Neil,617-555-0171,"12 Beacon St, Boston MA 02108",1975-06-30,bob@example.net,Brings the tent
Bob O'Neill,617-555-0171,"12 Beacon St, Boston MA 02108",1957-06-30,roneil@example.org,
Otto Vale,303-555-0122,,,,
O. Vale,303-555-0122,,,,
Mina Roe,312-555-0155,,,,
M. Roe,312-555-0155,,,,
Bo Ek,soon,,,,<img src=x onerror=alert(1)>
Petal Pushers LLC,4.47700E+11,,,,
`;

/** A file that takes a while to import. */
export function manyPeople(count: number): string {
  const rows = Array.from({ length: count }, (_, i) => `Ann Lee,ann${i}@example.org,${i} Elm St Boston MA 02108`);
  return ['Name,E-mail,Address', ...rows].join('\n');
}

export interface Site extends Web.ContactServer {
  readonly folder: string;
  post(path: string, body?: object | string): Promise<Response>;
  /** The result of a call, or else its status with its failure. */
  call(path: string, body?: object | string): Promise<unknown>;
}

/** Serves a new database until the test ends. The page and the database's thread exist only once they are built. */
export async function startSite(options?: Web.ServeOptions, database?: string): Promise<Site> {
  const { serveContacts }: typeof Web = await import(new URL('../../dist/index.js', import.meta.url).href);
  const folder = mkdtempSync(join(tmpdir(), 'zdir-web-'));
  const server = await serveContacts(database ?? join(folder, 'zdir.db'), options);
  onTestFinished(async () => {
    await server.close();
    rmSync(folder, { recursive: true, force: true });
  });
  function post(path: string, body: object | string = {}): Promise<Response> {
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    return fetch(`${server.url}api/${path}`, { method: 'POST', body: text });
  }
  async function call(path: string, body?: object | string): Promise<unknown> {
    const response = await post(path, body);
    const { result, failure } = (await response.json()) as { result?: unknown; failure?: object };
    return failure ? { status: response.status, ...failure } : result;
  }
  return { ...server, folder, post, call };
}
