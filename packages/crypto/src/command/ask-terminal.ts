import { closeSync, openSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { ReadStream } from 'node:tty';

function openTerminal(): { keyboard: number; screen: number } | undefined {
  const isWindows = process.platform === 'win32';
  try {
    return {
      keyboard: openSync(isWindows ? '\\\\.\\CONIN$' : '/dev/tty', 'r+'),
      screen: openSync(isWindows ? '\\\\.\\CONOUT$' : '/dev/tty', 'r+'),
    };
  } catch {
    return undefined;
  }
}

/** Asks for a secret on the terminal itself, for when stdin carries the data. Undefined if the process has none. */
export async function askTerminal(question: string, signal: AbortSignal): Promise<string | undefined> {
  const terminal = openTerminal();
  if (!terminal) return undefined;
  const input = new ReadStream(terminal.keyboard);
  // A reader with no output echoes nothing.
  const reader = createInterface({ input, terminal: true, signal });
  writeSync(terminal.screen, `${question}: `);
  const answer = await new Promise<string | undefined>((resolve) => {
    // A terminal sends no SIGINT while a line is being edited.
    reader.once('SIGINT', () => process.kill(process.pid, 'SIGINT'));
    reader.once('line', resolve);
    reader.once('close', () => resolve(undefined));
  });
  reader.close();
  input.destroy();
  writeSync(terminal.screen, '\n');
  closeSync(terminal.screen);
  signal.throwIfAborted();
  return answer;
}
