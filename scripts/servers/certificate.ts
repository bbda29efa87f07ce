import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Recipe } from './server.js';

export interface Certificate {
  /** It is self-signed, so this file is also its authority. */
  readonly path: string;
  readonly keyPath: string;
}

/** Makes a certificate for one IP address, good for a day. */
export function makeCertificate(folder: string, name: string, address: string): Certificate {
  const path = join(folder, `${name}.crt`);
  const keyPath = join(folder, `${name}.key`);
  const request = `req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=${name} -addext subjectAltName=IP:${address}`;
  execFileSync('openssl', [...request.split(' '), '-out', path, '-keyout', keyPath], { stdio: 'pipe' });
  return { path, keyPath };
}

/** The same server with a certificate, which `flags` finds as `server.crt` and `server.key` in its folder. */
export function withCertificate(
  recipe: Recipe,
  { path, keyPath }: Certificate,
  flags: (folder: string) => string[],
): Recipe {
  return {
    ...recipe,
    files: () => ({ 'server.crt': readFileSync(path, 'utf8'), 'server.key': readFileSync(keyPath, 'utf8') }),
    serve: (folder, port) => [...recipe.serve(folder, port), ...flags(folder)],
  };
}
