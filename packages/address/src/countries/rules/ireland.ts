import type { OwnRules } from '../country-rules.js';

export const IRELAND: OwnRules = {
  // An Eircode: a routing key such as `D02` or `D6W`, and four letters or digits.
  postCode: '(?:[AC-FHKNPRTV-Y]\\d{2}|D6W) ?[AC-FHKNPRTV-Y\\d]{4}',
  isUnitFirst: true,
};
