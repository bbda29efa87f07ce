import { type PhoneNumber, parseEmail, parsePhone, tryParseEmail, tryParsePhone } from '@zdir/people';
import type { Database } from '@zdir/sql';
import { foldText, foldWords } from '@zdir/strings';
import { type Contact, type StoredContact, UNREAD_SSN } from '../contact.js';
import { indexWord, nameWordsOf } from './index/search-words.js';
import { findByWord } from './index/word-index.js';
import { queryNumbers } from './sql/statements.js';

/** A contact must match every criterion that is given. Case, accents and punctuation do not count. */
export interface ContactQuery {
  /** Each word must start a word of the person's or organisation's name. */
  readonly name?: string | undefined;
  /** As `name`, for the organisation alone. */
  readonly organization?: string | undefined;
  /** A whole number, however it is typed, or its last digits. */
  readonly phone?: string | undefined;
  /** An address, or a domain such as `example.org`. */
  readonly email?: string | undefined;
  readonly city?: string | undefined;
  /** A post code, or its start. */
  readonly postCode?: string | undefined;
  /** Any one of these, or a part of a value in `extra`. */
  readonly text?: string | undefined;
  /** Of a phone number that names none. */
  readonly country?: string | undefined;
}

export interface Criterion {
  /** The ids of all the contacts that fit, and perhaps of others. */
  candidates(db: Database): Promise<number[]>;
  fits(contact: StoredContact): boolean;
}

/** Fewer last digits would fit too many numbers to be meant. */
const FEWEST_DIGITS = 3;
const NOBODY: Criterion = { candidates: async () => [], fits: () => false };

const likeLiteral = (text: string): string => text.replace(/[!%_]/g, '!$&');
const isLike = (expression: string): string => `${expression} LIKE ? ESCAPE '!'`;

function owners(db: Database, table: string, [test, ...params]: readonly string[]): Promise<number[]> {
  return queryNumbers(db, `SELECT "owner_id" FROM "${table}" WHERE ${test} AND "owner_table" = 'person'`, params);
}

function anyOf(criteria: readonly Criterion[]): Criterion {
  return {
    async candidates(db) {
      const lists: number[][] = [];
      for (const criterion of criteria) lists.push(await criterion.candidates(db));
      return lists.flat();
    },
    fits: (contact) => criteria.some((criterion) => criterion.fits(contact)),
  };
}

function byName(text: string, wordsOf: (contact: Contact) => string[] = nameWordsOf): Criterion {
  const wanted = foldWords(text);
  if (wanted.length === 0) return NOBODY;
  return {
    async candidates(db) {
      let common: Set<number> | undefined;
      for (const word of wanted) {
        const ids = await findByWord(db, indexWord('name', word));
        common = new Set(common ? ids.filter((id) => common?.has(id)) : ids);
      }
      return [...(common ?? [])];
    },
    fits(contact) {
      const words = wordsOf(contact);
      return wanted.every((start) => words.some((word) => word.startsWith(start)));
    },
  };
}

function byPlace(part: 'city' | 'postCode', text: string): Criterion {
  const wanted = foldText(text);
  if (!wanted) return NOBODY;
  const fitsPart = (value = ''): boolean =>
    part === 'city' ? foldText(value) === wanted : foldText(value).startsWith(wanted);
  return {
    candidates: (db) => findByWord(db, indexWord(part, wanted)),
    fits: ({ addresses }) => addresses.some((address) => fitsPart(address[part])),
  };
}

function byWholePhone({ countryCode, nationalNumber, extension }: PhoneNumber): Criterion {
  const fitsPhone = (phone: PhoneNumber): boolean =>
    phone.nationalNumber === nationalNumber &&
    phone.countryCode === countryCode &&
    (extension === undefined || phone.extension === extension);
  return {
    candidates: (db) => owners(db, 'phone_number', ['"national_number" = ?', nationalNumber]),
    fits: ({ phones }) => phones.some(fitsPhone),
  };
}

/** Undefined for text that is neither a number nor its end. */
function byPhone(text: string, country: string | undefined): Criterion | undefined {
  const phone = tryParsePhone(text, { country });
  if (phone?.e164) return byWholePhone(phone);
  const digits = /^[\d\s().…-]+$/.test(text) ? text.replace(/\D/g, '') : '';
  if (digits.length < FEWEST_DIGITS) return phone && byWholePhone(phone);
  return {
    candidates: (db) => owners(db, 'phone_number', [isLike('"national_number"'), `%${digits}`]),
    fits: ({ phones }) => phones.some(({ nationalNumber }) => nationalNumber.endsWith(digits)),
  };
}

function byAddress(address: string): Criterion {
  const wanted = address.toLowerCase();
  return {
    candidates: (db) => owners(db, 'email_address', ['"folded" = ?', wanted]),
    fits: ({ emails }) => emails.some((email) => email.toLowerCase() === wanted),
  };
}

/** Undefined for text that is neither an address nor a domain. */
function byEmail(text: string): Criterion | undefined {
  const email = tryParseEmail(text);
  if (email) return byAddress(email.address);
  const domain = /^@?([^\s@]+\.[^\s@\d]+)$/.exec(text.trim().toLowerCase())?.[1];
  if (!domain) return undefined;
  const endings = [`@${domain}`, `.${domain}`];
  return {
    candidates: (db) => owners(db, 'email_address', [isLike('"folded"'), `%${likeLiteral(domain)}`]),
    fits: ({ emails }) => emails.some((address) => endings.some((ending) => address.toLowerCase().endsWith(ending))),
  };
}

function byExtra(text: string): Criterion {
  const wanted = text.trim().toLowerCase();
  // The engines agree only on the case of ASCII letters, so the others are left to `fits`.
  const pattern = `%${likeLiteral(wanted).replace(/[^ -~]+/g, '%')}%`;
  return {
    candidates: (db) => owners(db, 'extended_data', [isLike('lower("value")'), pattern]),
    fits: ({ extra }) =>
      Object.entries(extra).some(
        ([header, value]) => !header.startsWith(UNREAD_SSN) && value.toLowerCase().includes(wanted),
      ),
  };
}

function byText(text: string, country: string | undefined): Criterion {
  if (!text.trim()) return NOBODY;
  const words = [byName(text), byPlace('city', text), byPlace('postCode', text), byExtra(text)];
  return anyOf([...words, byPhone(text, country) ?? NOBODY, byEmail(text) ?? NOBODY]);
}

/** A phone or an e-mail that is not even a part of one throws the parser's error. */
export function criteriaOf(query: ContactQuery): Criterion[] {
  const { name, organization, phone, email, city, postCode, text, country } = query;
  const criteria: Criterion[] = [];
  if (name) criteria.push(byName(name));
  if (organization) criteria.push(byName(organization, (contact) => nameWordsOf({ ...contact, name: {} })));
  if (phone) criteria.push(byPhone(phone, country) ?? byWholePhone(parsePhone(phone, { country })));
  if (email) criteria.push(byEmail(email) ?? byAddress(parseEmail(email).address));
  if (city) criteria.push(byPlace('city', city));
  if (postCode) criteria.push(byPlace('postCode', postCode));
  if (text) criteria.push(byText(text, country));
  return criteria;
}
