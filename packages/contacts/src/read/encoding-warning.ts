/** The warning for a text that is not Unicode, unless its encoding was named. */
export function encodingWarning(encoding: string | undefined): string | undefined {
  if (encoding === undefined || encoding.startsWith('utf-')) return undefined;
  const name = encoding.replace(/^windows/, 'Windows');
  return `The file is not Unicode, and was read with the encoding ${name}. If letters look wrong, name another with the option encoding.`;
}
