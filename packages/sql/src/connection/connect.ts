import type { ConnectOptions } from '../engines/engine.js';
import { readAddress } from './address.js';
import { Handle } from './handle.js';
import { Scope } from './scope.js';
import { Session } from './session.js';

/** The only way to handles, dialects and engines, so that none of them is loaded until a database is opened. */
export async function connect(urlOrPath: string, options: ConnectOptions): Promise<Handle> {
  const address = readAddress(urlOrPath);
  return new Handle(address, await Session.open(address, options), new Scope(options.timeout));
}
