/**
 * The fields of one line of an Informix load file, each closed by `|`. An empty field is null, backslash-space is empty
 * text, and a backslash before anything else makes it literal. No value of ours has a line break, so a line is a row.
 */
export function splitLine(line: string): (string | null)[] {
  if (!line.includes('\\')) {
    const fields = line.split('|');
    fields.pop();
    return fields.map((field) => field || null);
  }
  return Array.from(line.matchAll(/((?:[^\\|]|\\.)*)\|/gsy), ([, field]) => {
    if (!field) return null;
    return field === '\\ ' ? '' : field.replace(/\\(.)/gs, '$1');
  });
}
