import { type Choice, fieldOf, SHARES } from './choice.js';
import { ADDRESS_FIELDS, type Field, isSingle } from './fields.js';
import { arePersonNames, arePhones } from './guess-by-values.js';
import { areMostly, isEmail, isOrganization, isTitle, isWords, isYesOrNo, mayBePhone, shareOf } from './value-kinds.js';

const MAIL_TYPE = /^(?:SMTP|EX|html|text)$/;
const NAME_MEANINGS: readonly unknown[] = ['name', 'nameOrLast', 'nameOrFirst', 'first', 'last'];
const MAIN_ADDRESS_FIELDS: readonly Field[] = ['address', 'street', 'city'];

const isSure = ({ reading }: Choice): boolean => reading.standing === 'sure';
const isDetail = (field: Field): boolean => field !== 'extra' && !isSingle(field);
const holdsFirms = ({ reading, values }: Choice): boolean =>
  fieldOf(reading) === 'name' && areMostly(values, isOrganization);

/** The columns whose headers speak of a person's name. `Customer Name` may hold firms, beside a `Contact Name`. */
const namesOfPeople = (choices: readonly Choice[]): Choice[] =>
  choices.filter((choice) => NAME_MEANINGS.includes(choice.reading.meaning) && !(isSure(choice) && holdsFirms(choice)));

/** Whose name the rows bear: nobody's in particular, or the `donor` of `Donor Name`. Undefined if no header has a name. */
function subjectOf(names: readonly Choice[], choices: readonly Choice[]): string | undefined {
  const sure = names.find(isSure);
  if (sure) return sure.reading.owner;
  if (choices.some(({ reading, values }) => reading.meaning === 'role' && arePersonNames(values))) return undefined;
  const holdsNames = ({ reading, values }: Choice): boolean =>
    fieldOf(reading) === 'name' ? arePersonNames(values) : areMostly(values, isWords);
  const hasDetails = (name: Choice): boolean =>
    choices.some(({ reading }) => reading.owner === name.reading.owner && isDetail(fieldOf(reading)));
  return (names.find(holdsNames) ?? names.find(hasDetails))?.reading.owner;
}

/** The other people that the rows name, such as the `seller` beside a `buyer`. */
function strangersAmong(names: readonly Choice[], subject: string | undefined): string[] {
  if (subject === undefined) return [];
  // A plain `Name` and a `Customer First Name` are one person's.
  const others = names.filter((name) => subject !== '' || !isSure(name));
  return others.map(({ reading }) => reading.owner).filter((owner) => owner !== '' && owner !== subject);
}

/** Whether the values bear out a header with words that are not known, such as `Camper Email`. */
function isBorneOut({ reading, values }: Choice, choices: readonly Choice[]): boolean {
  const field = fieldOf(reading);
  if (field === 'email') return areMostly(values, isEmail);
  if (field === 'phone') return areMostly(values, mayBePhone);
  if (field === 'organization') return reading.owner.split(' ').length <= 2 && areMostly(values, isOrganization);
  if (!ADDRESS_FIELDS.includes(field) || areMostly(values, isYesOrNo)) return false;
  const parts = choices.filter((other) => ADDRESS_FIELDS.includes(fieldOf(other.reading)));
  if (parts.some((other) => isSure(other) && MAIN_ADDRESS_FIELDS.includes(fieldOf(other.reading)))) return false;
  const ownParts = parts.filter((other) => other.reading.owner === reading.owner);
  return (
    ownParts.length > 1 || (field === 'address' && areMostly(values, (cell) => /\d/.test(cell) && cell.includes(' ')))
  );
}

/** Takes each header at its word, unless it speaks of somebody else. */
export function believeHeaders(choices: readonly Choice[]): void {
  const names = namesOfPeople(choices);
  const subject = subjectOf(names, choices);
  const strangers = strangersAmong(names, subject);
  for (const choice of choices.filter(({ isMapped }) => !isMapped)) {
    const { owner, standing } = choice.reading;
    // `Contact Phone` is a phone to call, whoever the `Contact Name` is.
    if (strangers.includes(owner) && (owner !== 'contact' || names.includes(choice))) continue;
    const isOwn = standing === 'sure' || owner === subject;
    if (!isOwn && !(standing === 'unsure' && isBorneOut(choice, choices))) continue;
    choice.field = fieldOf(choice.reading);
    if (standing !== 'sure' && names.includes(choice)) choice.guessed = true;
  }
}

/** `Contact`, `Home` and `Address` may hold e-mail addresses, and the first two phone numbers. */
function fieldByValues({ field, values, reading }: Choice, country: string | undefined): Field | undefined {
  const { meaning, owner, standing } = reading;
  const isVague = standing === 'sure' && (meaning === 'role' || meaning === 'number' || meaning === 'label');
  if (!isVague && field !== 'address' && field !== 'name') return undefined;
  if (shareOf(values, (cell) => !cell.includes('<') && isEmail(cell)) > SHARES.nearlyAll) return 'email';
  // Bare digits under `Customer` or `Number` may be any number.
  const hintsAtPhones = meaning === 'label' || owner === 'contact';
  return isVague && (hintsAtPhones ? areMostly(values, mayBePhone) : arePhones(values, country)) ? 'phone' : undefined;
}

/** `Email` may hold the answer to whether one may be sent, and `Title` only jobs. */
function isBelied({ field, values, reading }: Choice): boolean {
  // Outlook's `E-mail Type` is the way in which mail is sent, and Mailchimp's is its format.
  if (field === 'emailLabel') return !/ - |label/i.test(reading.header) && values.every((cell) => MAIL_TYPE.test(cell));
  if (values.length === 0) return false;
  if (reading.meaning === 'role') return !areMostly(values, (cell) => /\p{L}{2}/u.test(cell) && !isYesOrNo(cell));
  if (reading.meaning === 'title') return shareOf(values, isTitle) < SHARES.many;
  return (field === 'email' || field === 'phone') && values.length > 1 && values.every(isYesOrNo);
}

/** Lets a column's values overrule its header. */
export function heedValues(choice: Choice, country: string | undefined): void {
  const field = fieldByValues(choice, country);
  if (field) {
    choice.field = field;
    choice.guessed = true;
  } else if (isBelied(choice)) choice.field = 'extra';
}
