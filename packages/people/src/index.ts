export { type Name, parseName } from './name/parse-name.js';
export { Person, type PersonFields } from './person/person.js';
export { parsePhone } from './phone/parse-phone.js';
export type { PhoneNumber } from './phone/phone-number.js';
