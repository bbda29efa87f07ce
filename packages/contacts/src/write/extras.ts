import type { Topic } from '../columns/languages/language.js';
import { type HeaderReading, readHeader, topicOf } from '../columns/recognize-column.js';
import { isTitle } from '../columns/value-kinds.js';
import { baseHeader, type Contact } from '../contact.js';
import { emailLabelKey } from '../extra-keys.js';

/** The keys under which a card's properties are kept, where the word alone would not show the topic. */
const CARD_TOPICS: Readonly<Record<string, Topic>> = { ORG: 'department', TITLE: 'jobTitle' };
/** A database has the same few keys on every contact. The limit keeps odd ones from filling the memory. */
const MOST_REMEMBERED = 10_000;

export const isLink = (value: string): boolean => /^[^\s,]+[.:][^\s]+$/.test(value);

function remembering<T>(work: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    if (known.has(key)) return known.get(key) as T;
    const result = work(key);
    if (known.size < MOST_REMEMBERED) known.set(key, result);
    return result;
  };
}

const topicOfKey = /* @__PURE__ */ remembering((key): Topic | undefined => {
  const base = baseHeader(key);
  if (Object.hasOwn(CARD_TOPICS, base)) return CARD_TOPICS[base];
  return /^URL (?!parameters$)/.test(base) ? 'url' : topicOf(base);
});

/** What a key would name as a header. */
export const readKey: (key: string) => HeaderReading = /* @__PURE__ */ remembering((key) =>
  readHeader(baseHeader(key)),
);

/** What an extra value is, if other programs have a place for it. */
export function topicOfExtra(key: string, value: string): Topic | undefined {
  const topic = topicOfKey(key);
  // The `Titel` beside an `Anrede` holds `Dr.`
  if (topic === 'jobTitle' && value.endsWith('.') && isTitle(value)) return undefined;
  if ((topic === 'url' || topic === 'photo') && !isLink(value)) return undefined;
  return topic;
}

/** A contact's extra values, from which a writer takes those that it has a place for. */
export class Extras {
  readonly #left: Map<string, string>;

  constructor({ extra }: Contact) {
    this.#left = new Map(Object.entries(extra));
  }

  take(key: string): string | undefined {
    const value = this.#left.get(key);
    this.#left.delete(key);
    return value;
  }

  takeEmailLabel(address: string): string | undefined {
    return this.#left.size === 0 ? undefined : this.take(emailLabelKey(address));
  }

  /** Takes the first few that pass a test, or all of them. */
  takeWhere(test: (key: string, value: string) => boolean, most?: number): [key: string, value: string][] {
    const found = this.rest()
      .filter(([key, value]) => test(key, value))
      .slice(0, most);
    for (const [key] of found) this.#left.delete(key);
    return found;
  }

  takeTopic(topic: Topic, most?: number): [key: string, value: string][] {
    return this.takeWhere((key, value) => topicOfExtra(key, value) === topic, most);
  }

  takeFirst(topic: Topic): string | undefined {
    return this.takeTopic(topic, 1)[0]?.[1];
  }

  rest(): [key: string, value: string][] {
    return [...this.#left];
  }
}
