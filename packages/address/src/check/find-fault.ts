import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import type { Atlas } from '../countries/atlas.js';
import readLandmarkCodes from '../data/landmark_code.unl';
import type { AddressParts } from '../parts.js';
import { agrees, findState, provincesOf, type State } from '../places/states.js';
import { findZipCode } from '../places/zip-codes.js';
import { entriesOf, lazy } from '../words/word-list.js';

const CANADIAN = /^[ABCEGHJ-NPRSTVXY]\d[ABCEGHJ-NPRSTV-Z] ?\d[ABCEGHJ-NPRSTV-Z]\d$/i;
const landmarkCodes = lazy(() => new Set(entriesOf(readLandmarkCodes())));

function postalCodeFault(postCode: string, province: State | undefined): string | undefined {
  if (!CANADIAN.test(postCode)) return `${ZError.quote(postCode)} is not a Canadian postal code`;
  if (!province || agrees(postCode, province)) return undefined;
  const provinces = provincesOf(postCode).map(({ code }) => code);
  return `postal code ${postCode} is in ${provinces.join(' or ') || 'no province'}, not ${province.code}`;
}

function zipCodeFault(postCode: string, state: State | undefined): string | undefined {
  const zip = findZipCode(postCode);
  if (!zip) return `there is no ZIP code ${ZError.quote(postCode)}`;
  if (!state || agrees(postCode, state)) return undefined;
  return `ZIP code ${postCode} is in ${zip.city}, ${zip.region}, not in ${state.code}`;
}

function northAmericanFault({ region, postCode, zip4 }: AddressParts, country: string): string | undefined {
  const state = region === undefined ? undefined : findState(region);
  if (region !== undefined && state?.country !== country) {
    return `${ZError.quote(region)} is no ${country === 'US' ? 'state of the US' : 'province of Canada'}`;
  }
  if (zip4 !== undefined && !/^\d{4}$/.test(zip4)) return `the ZIP+4 ending ${ZError.quote(zip4)} is not four digits`;
  if (postCode === undefined) return undefined;
  return country === 'CA' ? postalCodeFault(postCode, state) : zipCodeFault(postCode, state);
}

/** What strict mode has against an address, or undefined. */
export function findFault(parts: AddressParts, atlas: Atlas): string | undefined {
  const { country, postCode, landmarkType, region, doubts } = parts;
  if (landmarkType !== undefined && !landmarkCodes().has(landmarkType)) {
    return `${ZError.quote(landmarkType)} is no landmark type; one looks like "S.AIRP"`;
  }
  if (country === undefined) {
    if (doubts?.includes('country-unknown')) return 'its country is not known; name it, or give the option country';
    return northAmericanFault(parts, findState(region ?? '')?.country ?? (CANADIAN.test(postCode ?? '') ? 'CA' : 'US'));
  }
  if (country === 'US' || country === 'CA') return northAmericanFault(parts, country);
  const known = lookupCountry(country);
  if (!known) return `${ZError.quote(country)} is no country`;
  if (postCode === undefined || atlas.profileOf(country).postCode?.test(postCode.toUpperCase()) !== false)
    return undefined;
  return `${ZError.quote(postCode)} is not a post code of ${known.name}`;
}
