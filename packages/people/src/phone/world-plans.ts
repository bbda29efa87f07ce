import type { CountryCode, NumberFound, NumberingPlan, PhoneNumber } from 'libphonenumber-js/core';
import load from './libphonenumber.cjs';

let loaded: ReturnType<typeof load> | undefined;

/** libphonenumber-js and its data, loaded on first use. */
function worldPlans(): ReturnType<typeof load> {
  loaded ??= load();
  return loaded;
}

/** The library's reading of digits that are dialled in `country`, or that start with a plus. */
export function parseByPlan(digits: string, country?: string): PhoneNumber | undefined {
  const { library, metadata } = worldPlans();
  const options = { defaultCountry: country as CountryCode | undefined, extract: false };
  return library.parsePhoneNumberFromString(digits, options, metadata);
}

/** Whether its country's numbering plan has room for a number. */
export function isInPlan(e164: string | undefined): boolean {
  return e164 !== undefined && parseByPlan(e164)?.isValid() === true;
}

export function findByPlan(text: string, country: string): NumberFound[] {
  const { library, metadata } = worldPlans();
  return library.findPhoneNumbersInText(text, country as CountryCode, metadata);
}

export function numberingPlanOf(country: string): NumberingPlan | undefined {
  const { library, metadata } = worldPlans();
  if (!library.isSupportedCountry(country as CountryCode, metadata)) return undefined;
  const plans = new library.Metadata(metadata);
  plans.selectNumberingPlan(country as CountryCode);
  return plans.numberingPlan;
}
