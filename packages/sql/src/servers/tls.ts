import { readFileSync } from 'node:fs';
import type { ConnectionOptions, SecureVersion } from 'node:tls';
import { fileError } from '../file-error.js';
import { refuseAddress } from './server-url.js';

/** By PostgreSQL's names. From `require` on, nothing is sent unencrypted. */
export type TlsMode = 'disable' | 'allow' | 'prefer' | 'require' | 'verify-ca' | 'verify-full';

/** The names of psql, of MySQL's clients and of `pg`. */
export const TLS_MODES: Readonly<Record<string, TlsMode>> = {
  disable: 'disable',
  allow: 'allow',
  prefer: 'prefer',
  require: 'require',
  'verify-ca': 'verify-ca',
  'verify-full': 'verify-full',
  DISABLED: 'disable',
  PREFERRED: 'prefer',
  REQUIRED: 'require',
  VERIFY_IDENTITY: 'verify-full',
  'no-verify': 'require',
};

/** The values of the parameter `ssl`. */
export const TLS_SWITCH: Readonly<Record<string, TlsMode>> = {
  true: 'require',
  1: 'require',
  false: 'disable',
  0: 'disable',
  'no-verify': 'require',
};

export const TLS_VERSIONS: Readonly<Record<string, SecureVersion>> = { 'TLSv1.2': 'TLSv1.2', 'TLSv1.3': 'TLSv1.3' };

const BY_STRICTNESS: readonly TlsMode[] = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

/** What a URL says of TLS. The certificates and the key are paths. */
export interface TlsRequest {
  /** Several parameters may each ask for a mode, and the strictest counts. */
  readonly modes: readonly (TlsMode | undefined)[];
  /** `system` stands for the authorities that Node trusts. */
  readonly ca: string | undefined;
  readonly cert: string | undefined;
  readonly key: string | undefined;
  readonly crl: string | undefined;
  readonly passphrase: string | undefined;
  readonly minVersion: SecureVersion | undefined;
}

export interface Tls extends ConnectionOptions {
  /** The certificate must be for the host that was asked for. */
  readonly verifyIdentity: boolean;
}

export function readPem(path: string | undefined, purpose = 'for TLS'): string | undefined {
  try {
    return path === undefined ? undefined : readFileSync(path, 'utf8');
  } catch (error) {
    throw fileError(`read ${JSON.stringify(path)} ${purpose}`, error);
  }
}

function modeOf({ modes, ca, cert }: TlsRequest): TlsMode {
  if (ca === 'system') return 'verify-full';
  const asked = BY_STRICTNESS.findLast((mode) => modes.includes(mode));
  return asked ?? ((ca ?? cert) ? 'require' : 'prefer');
}

/** The ways to connect that a request allows, in the order to try them. Undefined is the way without TLS. */
export function tlsAttempts(request: TlsRequest): (Tls | undefined)[] {
  const mode = modeOf(request);
  if (mode === 'disable') return [undefined];
  if (mode === 'verify-ca' && !request.ca) {
    refuseAddress('to verify only the authority, name its certificate: a public one vouches for anybody’s server');
  }
  const tls: Tls = {
    ca: request.ca === 'system' ? undefined : readPem(request.ca),
    cert: readPem(request.cert),
    key: readPem(request.key),
    crl: readPem(request.crl),
    passphrase: request.passphrase,
    minVersion: request.minVersion,
    rejectUnauthorized: mode === 'verify-full' || request.ca !== undefined,
    verifyIdentity: mode === 'verify-full',
  };
  if (mode === 'allow') return [undefined, tls];
  return mode === 'prefer' ? [tls, undefined] : [tls];
}

const NO_TLS = /does not support (SSL|secure) connection/;

/** Connects in the first way that works. `isFinal` knows the errors that another way would only repeat. */
export async function connectSomeWay<T>(
  attempts: readonly (Tls | undefined)[],
  connect: (tls: Tls | undefined) => Promise<T>,
  isFinal: (error: Error) => boolean,
): Promise<T> {
  let failure: Error | undefined;
  for (const tls of attempts) {
    try {
      return await connect(tls);
    } catch (error) {
      if (isFinal(error as Error)) throw error;
      if (!failure || NO_TLS.test(failure.message)) failure = error as Error;
    }
  }
  if (!NO_TLS.test(String(failure?.message))) throw failure;
  throw new Error('the address asks for TLS, and the server does not offer it');
}
