import { lazy, wordSet, wordsOf } from './word-list.js';

/** The shapes of post codes abroad, and the countries that use each. */
const FORMS: Readonly<Record<string, string>> = {
  '[A-Z]{1,2}\\d[A-Z\\d]? ?\\d[A-Z]{2}': 'GB GG JE IM GI',
  '[A-Z]\\d[\\dW] ?[A-Z\\d]{4}': 'IE',
  '\\d{4} ?[A-Z]{2}': 'NL',
  '\\d{3} ?\\d{2}': 'SE CZ SK GR',
  '\\d{2}-\\d{3}': 'PL',
  '\\d{4}(?:-\\d{3})?': 'PT',
  '\\d{3}-?\\d{4}': 'JP',
  '\\d{5}-?\\d{3}': 'BR',
  '\\d{3} ?\\d{3}': 'IN',
  '[A-Z]?\\d{4}(?:[A-Z]{3})?': 'AR',
  '\\d{3}': 'IS FO',
  '\\d{4}': 'AU NZ AT BE CH DK NO HU ZA PH LU BG SI GE BD TN CY LI',
  '\\d{5}': 'DE FR IT ES MX FI TR KR MY TH ID UA HR EE PK MA RS MC',
  '\\d{6}': 'CN RU SG RO CO BY NG',
  '\\d{5}(?:\\d{2})?': 'IL',
};

export const postCodeForms = lazy(
  () =>
    new Map(
      Object.entries(FORMS).flatMap(([form, countries]) => {
        // Mail across Europe's borders used to put the country's letters first, as in D-10117.
        const pattern = new RegExp(`^(?:[A-Z]{1,2}-|〒)?(?:${form})$`, 'i');
        return wordsOf(countries).map((country) => [country, pattern] as const);
      }),
    ),
);

/** Countries that write the post code after the city. */
export const codeAfterCity = wordSet('GB GG JE IM GI IE AU NZ IN JP KR CN TW SG TH ID ZA PK BD NG BR RU UA CO LV MT');
