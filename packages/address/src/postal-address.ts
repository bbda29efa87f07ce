export const PARTS = [
  'number',
  'street',
  'streetType',
  'unitType',
  'unit',
  'poBox',
  'city',
  'region',
  'postCode',
  'zip4',
] as const;

export type PostalAddress = { readonly [Part in (typeof PARTS)[number]]?: string };
