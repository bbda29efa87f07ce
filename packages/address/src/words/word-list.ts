/** Puts off building a table until it is first needed. */
export function lazy<T>(build: () => T): () => T {
  let value: T | undefined;
  return () => {
    value ??= build();
    return value;
  };
}

/** The words of a list that white space separates. */
export const wordsOf = (list: string): string[] => list.trim().split(/\s+/);

export const wordSet = (list: string): (() => ReadonlySet<string>) => lazy(() => new Set(wordsOf(list)));

/** Maps each spelling in entries such as `AVE/AVENUE/AV` to the first of its entry. */
export function spellings(list: string): Map<string, string> {
  return new Map(
    wordsOf(list).flatMap((entry) => {
      const forms = entry.split('/');
      return forms.map((form) => [form, forms[0] as string] as const);
    }),
  );
}

/** Capitals and digits only, so that case, accents, spaces and punctuation do not count. */
export function fold(text: string): string {
  const upper = text.toUpperCase();
  if (/^[A-Z0-9]*$/.test(upper)) return upper;
  if (/^[ -~]*$/.test(upper)) return upper.replace(/[^A-Z0-9]+/g, '');
  return upper.normalize('NFKD').replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
}
