import { memoized } from '../memoized.js';

export type PhoneType = 'mobile' | 'home' | 'work' | 'fax' | 'pager' | 'main' | 'other';

/** In order of precedence: a work fax is a fax. The single letters are the codes for notes, as in `{m}`. */
const WORDS: Readonly<Record<PhoneType, RegExp>> = {
  fax: /\b(fax|facsimile|telefax)\b|^f$/i,
  pager: /\b(pager|beeper)\b|^p$/i,
  mobile: /\b(mobile?|mob|cell|cellular|cellphone|iphone|movil|móvil|celular)\b|^[mc]$/i,
  home: /\b(home|residence|res|casa|evening)\b|^h$/i,
  work: /\b(work|business|bus|office|ofc|company|direct|oficina|trabajo)\b|^[wo]$/i,
  main: /\b(main|primary)\b/i,
  other: /\b(other|alt|alternate)\b/i,
};

export const PHONE_TYPES = Object.keys(WORDS) as PhoneType[];

export const typeOfLabel = /* @__PURE__ */ memoized((label) => PHONE_TYPES.find((type) => WORDS[type].test(label)));

/** Words that only say that a number follows. */
export const isFiller = (text: string): boolean =>
  /^(tel|tél|telephone|phone|ph|t|call)?\.?\s*(no|number|#)?\.?$/i.test(text);

export interface Remarks {
  type?: PhoneType | undefined;
  label?: string | undefined;
  rank?: number | undefined;
  notes?: string[] | undefined;
}

/** Files one note in braces: a type, `label: …`, `rank: …`, or else text that is kept as typed. */
export function addNote(remarks: Remarks, note: string): void {
  const [, key, value = ''] = /^(label|rank): *(.+)$/is.exec(note) ?? [];
  const type = /^\p{L}+$/u.test(note) ? typeOfLabel(note) : undefined;
  if (type && !remarks.type) remarks.type = type;
  else if (key?.toLowerCase() === 'label' && !remarks.label) remarks.label = value;
  else if (key?.toLowerCase() === 'rank' && /^\d{1,9}$/.test(value) && remarks.rank === undefined)
    remarks.rank = Number(value);
  else if (note) remarks.notes = [...(remarks.notes ?? []), note];
}
