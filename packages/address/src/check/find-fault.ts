import { ZError } from '@zdir/core';
import { lookupCountry } from '@zdir/geo/country';
import { lookupLandmarkCode } from '@zdir/geo/landmark-code';
import { findStatesByPostCode } from '@zdir/geo/state';
import { agrees, findRegion, findZipCode } from '../parse/gazetteer.js';
import type { AddressParts } from '../parts.js';
import { postCodeForms } from '../words/post-code-forms.js';

const CANADIAN = /^[ABCEGHJ-NPRSTVXY]\d[ABCEGHJ-NPRSTV-Z] ?\d[ABCEGHJ-NPRSTV-Z]\d$/i;

function domesticFault({ region, postCode, zip4 }: AddressParts, country: string): string | undefined {
  const state = region === undefined ? undefined : findRegion(region);
  if (region !== undefined && state?.country !== country) {
    return `${ZError.quote(region)} is no ${country === 'US' ? 'state of the US' : 'province of Canada'}`;
  }
  if (zip4 !== undefined && !/^\d{4}$/.test(zip4)) return `the ZIP+4 ending ${ZError.quote(zip4)} is not four digits`;
  if (postCode === undefined) return undefined;
  if (country === 'CA') {
    if (!CANADIAN.test(postCode)) return `${ZError.quote(postCode)} is not a Canadian postal code`;
    if (!state || agrees(postCode, state)) return undefined;
    const provinces = findStatesByPostCode(postCode, { country }).map(({ code }) => code);
    return `postal code ${postCode} is in ${provinces.join(' or ') || 'no province'}, not ${state.code}`;
  }
  const zip = findZipCode(postCode);
  if (!zip) return `there is no ZIP code ${ZError.quote(postCode)}`;
  if (!state || agrees(postCode, state)) return undefined;
  return `ZIP code ${postCode} is in ${zip.city}, ${zip.region}, not in ${state.code}`;
}

/** What strict mode has against an address, or undefined. */
export function findFault(parts: AddressParts): string | undefined {
  const { country, postCode, landmarkType, region, doubts } = parts;
  if (landmarkType !== undefined && lookupLandmarkCode(landmarkType)?.fullCode !== landmarkType) {
    return `${ZError.quote(landmarkType)} is no landmark type; one looks like "S.AIRP"`;
  }
  if (country === undefined) {
    if (doubts?.includes('country-unknown')) return 'its country is not known; name it, or give the option country';
    return domesticFault(parts, findRegion(region ?? '')?.country ?? (CANADIAN.test(postCode ?? '') ? 'CA' : 'US'));
  }
  if (country === 'US' || country === 'CA') return domesticFault(parts, country);
  const known = lookupCountry(country);
  if (!known) return `${ZError.quote(country)} is no country`;
  if (postCode === undefined || postCodeForms().get(country)?.test(postCode) !== false) return undefined;
  return `${ZError.quote(postCode)} is not a post code of ${known.name}`;
}
