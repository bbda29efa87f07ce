export interface Example {
  /** `file:line` of the opening fence. */
  place: string;
  code: string;
}

/** The `ts` code blocks of a Markdown file, or of a source file's doc comments. */
export function findExamples(file: string, text: string): Example[] {
  const prose = file.endsWith('.md') ? text : text.replace(/^ *\*(?: |$)/gm, '');
  return [...prose.matchAll(/^ *```ts\n([\s\S]*?)^ *```$/gm)].map((match) => ({
    place: `${file}:${prose.slice(0, match.index).split('\n').length}`,
    code: match[1] ?? '',
  }));
}
