import { memoized } from '../memoized.js';
import { countryOfCallingCode } from './codes.js';
import { numberingPlanOf } from './world-plans.js';

/** A numbering plan of libphonenumber-js, with its patterns compiled once. The library compiles them for each number. */
export interface QuickPlan {
  /** What is dialled before a number abroad. */
  readonly exitCode: RegExp;
  /** What is dialled before a number at home. */
  readonly trunkPrefix: RegExp | undefined;
  fits(nationalNumber: string): boolean;
}

/** The library's plans have two methods that its types omit. If a version lacks them, numbers take the slow way. */
interface LibraryPlan {
  IDDPrefix(): string;
  possibleLengths(): number[];
  nationalNumberPattern?(): string;
  nationalPrefixForParsing?(): string | undefined;
}

function compile(country: string): QuickPlan | undefined {
  const plan: LibraryPlan | undefined = numberingPlanOf(country);
  if (!plan?.nationalNumberPattern || !plan.nationalPrefixForParsing) return undefined;
  const trunk = plan.nationalPrefixForParsing();
  const pattern = new RegExp(`^(?:${plan.nationalNumberPattern()})$`);
  const lengths = plan.possibleLengths();
  return {
    exitCode: new RegExp(`^(?:${plan.IDDPrefix()})`),
    trunkPrefix: trunk ? new RegExp(`^(?:${trunk})`) : undefined,
    fits: (digits) => lengths.includes(digits.length) && pattern.test(digits),
  };
}

export const planOfCountry = /* @__PURE__ */ memoized(compile);

/** The plan of a calling code's main country. */
export const planOfCallingCode = /* @__PURE__ */ memoized((code) => {
  const country = code.startsWith('0') ? undefined : countryOfCallingCode(code);
  return country === undefined ? undefined : planOfCountry(country);
});
