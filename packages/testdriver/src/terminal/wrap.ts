const INDENT = '  ';
const CONTINUATION = ' \\';

/** Fills lines with pieces, each of which ends with the space that follows it. */
function fill(pieces: readonly string[], width: number): string[] {
  const lines: string[] = [];
  let line = '';
  for (const piece of pieces) {
    if (line && (line + piece).trimEnd().length > width) {
      lines.push(line.trimEnd());
      line = '';
    }
    line += piece;
  }
  return [...lines, line.trimEnd()];
}

/** Breaks text at spaces, and a list of choices after a bar. Its own line breaks and indents stay, and a long word stays whole. */
export function wrap(text: string, width: number): string[] {
  return text.split('\n').flatMap((line) => {
    const content = line.trimStart();
    const indent = line.slice(0, line.length - content.length);
    const pieces = content.split(/(?<=[ |])(?! )/);
    return fill(pieces, width - indent.length).map((part) => (indent + part).trimEnd());
  });
}

/** Breaks a command line outside its quotes, with backslashes, so that it can still be pasted into a shell. */
export function wrapCommand(command: string, width: number): string[] {
  if (command.length <= width || command.includes('\n')) return command.split('\n');
  const pieces = command.match(/#.*|(?:"[^"]*"|'[^']*'|\S)+ */g) ?? [];
  const lines = fill(pieces, width - INDENT.length - CONTINUATION.length);
  return lines.join(`${CONTINUATION}\n${INDENT}`).split('\n');
}
