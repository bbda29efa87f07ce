import { ZError } from '@zdir/core';
import { refuseAddress } from './server-url.js';

const FLAGS = { true: true, 1: true, yes: true, on: true, false: false, 0: false, no: false, off: false };

/** Clients write one name as `ssl-mode`, `ssl_mode`, `sslmode` and `sslMode`. */
const fold = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The parameters of a URL. Each must be read by someone, so that none is silently ignored. */
export class UrlParameters {
  readonly #unread = new Map<string, { name: string; value: string }>();

  constructor(given: ReadonlyMap<string, string>) {
    for (const [name, value] of given) {
      if (this.#unread.has(fold(name))) refuseAddress(`its URL has the parameter ${ZError.quote(name)} twice`);
      this.#unread.set(fold(name), { name, value });
    }
  }

  /** The value under the first of these names that the URL has. */
  text(...names: string[]): string | undefined {
    const name = names.map(fold).find((key) => this.#unread.has(key)) ?? '';
    const value = this.#unread.get(name)?.value;
    this.#unread.delete(name);
    return value;
  }

  choice<T>(name: string, choices: Readonly<Record<string, T>>, fallback?: string): T | undefined {
    const value = this.text(name) ?? (fallback || undefined);
    if (value === undefined) return undefined;
    const found = Object.entries(choices).find(([word]) => fold(word) === fold(value));
    return found ? found[1] : refuseAddress(`${name} must be one of ${Object.keys(choices).join(', ')}`);
  }

  flag(name: string): boolean | undefined {
    return this.choice(name, FLAGS);
  }

  number(name: string): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    return /^\d+$/.test(value) ? Number(value) : refuseAddress(`${name} must be a whole number`);
  }

  assertAllRead(): void {
    for (const { name } of this.#unread.values()) {
      refuseAddress(`its URL has the parameter ${ZError.quote(name)}, which is not known or cannot be obeyed`);
    }
  }
}
