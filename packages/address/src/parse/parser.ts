import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import type { BaseAddress } from '../base-address.js';
import { findFault } from '../check/find-fault.js';
import type { Atlas } from '../countries/atlas.js';
import type { Draft } from '../parts.js';
import { join } from '../tokens/token.js';
import { type AddressColumns, checkNames, readCells } from './cells.js';
import { type AddressWord, labelWords } from './label-words.js';
import { checkLength, defaultCountry, type ParseAddressOptions } from './options.js';
import { readAddress } from './read-address.js';
import { readColumns } from './read-columns.js';
import { type Reading, spanOf } from './reading.js';

/** Words that stand after the post code, where a country should. */
function strayCountry(reading: Reading): string | undefined {
  const { spans, tokens, profile } = reading;
  const last = spans.at(-1);
  const first = spans[spans.findLastIndex(({ label }) => label !== 'unparsed') + 1];
  const postCode = spanOf(reading, 'postCode') ?? spanOf(reading, 'region');
  if (profile || !first || !last || first.start !== postCode?.end || spanOf(reading, 'country')) return undefined;
  const words = join(tokens, first.start, last.end);
  return /[\d@]/.test(words) ? undefined : words;
}

function refuse(text: string, fault: string | undefined): void {
  if (fault) throw new ZError('INVALID_VALUE', `Cannot accept address ${ZError.quote(text)}: ${fault}`);
}

function noAddressIn(text: string): ZError {
  return new ZError(
    'INVALID_FORMAT',
    `Cannot parse address ${ZError.quote(text)}: it has no street, box, city or post code`,
  );
}

/** The parsing functions of one entry point, which differ from the other's only in their atlas and their class of address. */
export class Parser<Address extends BaseAddress> {
  readonly #atlas: Atlas;
  readonly #make: (draft: Draft) => Address;

  constructor(atlas: Atlas, make: (draft: Draft) => Address) {
    this.#atlas = atlas;
    this.#make = make;
  }

  parse(text: string, options: ParseAddressOptions | undefined): Address {
    const reading = this.#read(text, defaultCountry(options), options?.strict);
    if (!reading) throw noAddressIn(text);
    return this.#make(reading.draft);
  }

  tryParse(text: string, options: ParseAddressOptions | undefined): Address | undefined {
    const country = defaultCountry(options);
    const reading = ZError.attempt(() => this.#read(text, country, options?.strict));
    return reading && this.#make(reading.draft);
  }

  explain(text: string, options: ParseAddressOptions | undefined): AddressWord[] {
    const reading = this.#read(text, defaultCountry(options), options?.strict);
    if (!reading) throw noAddressIn(text);
    return labelWords(reading);
  }

  parseColumns(columns: AddressColumns, options: ParseAddressOptions | undefined): Address {
    checkNames(columns);
    const address = this.#readColumns(columns, defaultCountry(options), options?.strict);
    if (address) return address;
    throw new ZError('INVALID_FORMAT', 'Cannot parse address: its columns have no street, box, city or post code');
  }

  tryParseColumns(columns: AddressColumns, options: ParseAddressOptions | undefined): Address | undefined {
    checkNames(columns);
    const country = defaultCountry(options);
    return ZError.attempt(() => this.#readColumns(columns, country, options?.strict));
  }

  /** Gives undefined if the text holds no address: a throw would make `tryParse` slow on a column of junk. */
  #read(text: string, country: string | undefined, strict: boolean | undefined): Reading | undefined {
    if (typeof text !== 'string') {
      throw new ZError(
        'INVALID_ARGUMENT',
        `Cannot parse address: expected text, not ${text === null ? 'null' : typeof text}`,
      );
    }
    checkLength(text);
    const reading = readAddress(text, country, this.#atlas);
    if (reading && strict) {
      const stray = strayCountry(reading);
      refuse(text, stray ? `${ZError.quote(stray)} is no country` : findFault(reading.draft, this.#atlas));
    }
    return reading;
  }

  #readColumns(columns: AddressColumns, country: string | undefined, strict: boolean | undefined): Address | undefined {
    const cells = readCells(columns);
    const draft = readColumns(cells, country, this.#atlas);
    if (!draft) return undefined;
    const address = this.#make(draft);
    if (strict) {
      const named = cells.country;
      const isUnknown = named !== undefined && !lookupCountry(named);
      refuse(String(address), isUnknown ? `${ZError.quote(named)} is no country` : findFault(draft, this.#atlas));
    }
    return address;
  }
}
