import { createInterface, type Interface } from 'node:readline';
import type { Host } from './host.js';

/** Asks questions on stderr and reads the answers from stdin. An answer is undefined at the end of the input. */
export class Keyboard {
  readonly #host: Host;
  readonly #interrupt: () => void;
  #reader: Interface | undefined;
  #lines: AsyncIterator<string> | undefined;

  /** `interrupt` stands in for SIGINT, which a terminal does not send while a line is being edited. */
  constructor(host: Host, interrupt: () => void) {
    this.#host = host;
    this.#interrupt = interrupt;
  }

  ask(prompt: string, secret: boolean): Promise<string | undefined> {
    return this.#host.stdin.isTTY ? this.#askTerminal(prompt, secret) : this.#askPipe(prompt);
  }

  close(): void {
    this.#reader?.close();
  }

  /** One reader serves all questions, since a pipe may deliver several answers at once. */
  async #askPipe(prompt: string): Promise<string | undefined> {
    const { stdin, stderr } = this.#host;
    stderr.write(prompt);
    if (!this.#lines) {
      if (stdin.readableEnded) return undefined;
      this.#reader = createInterface({ input: stdin, crlfDelay: Number.POSITIVE_INFINITY });
      this.#lines = this.#reader[Symbol.asyncIterator]();
    }
    const { value } = await this.#lines.next();
    if (prompt) stderr.write('\n');
    return value;
  }

  /** A reader a question, so that the terminal is back to normal in between. A reader with no output echoes nothing. */
  #askTerminal(prompt: string, secret: boolean): Promise<string | undefined> {
    const { stdin, stderr } = this.#host;
    const reader = createInterface({ input: stdin, output: secret ? undefined : stderr, terminal: true, prompt });
    this.#reader = reader;
    if (secret) stderr.write(prompt);
    else reader.prompt();
    return new Promise((resolve) => {
      let answer: string | undefined;
      reader.once('SIGINT', this.#interrupt);
      reader.once('line', (line) => {
        answer = line;
        reader.close();
      });
      reader.once('close', () => {
        if (secret || answer === undefined) stderr.write('\n');
        resolve(answer);
      });
    });
  }
}
