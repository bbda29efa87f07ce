/** Node's own functions take an encoding's name in place of their options, and code that moves here may still give one. */
export const withEncodingName = <T extends { readonly encoding?: string }>(options: T): T =>
  typeof options === 'string' ? ({ encoding: options } as unknown as T) : options;
