import { type Host, widthOf } from './host.js';
import { wrap } from './wrap.js';

/** Messages for the user, on stderr. One is shown when its level is at most the program's volume. */
export interface Logger {
  at(level: number, message: string): void;
  /** Level 0: always shown. */
  error(message: string): void;
  /** Level 1. */
  warn(message: string): void;
  /** Level 10, the default volume. */
  info(message: string): void;
  /** Level 60. */
  debug(message: string): void;
  /** Redraws one status line, on a terminal only, with a bar when the fraction done (0 to 1) is known. */
  progress(label: string, fraction?: number): void;
}

/** The least volume at which each kind of message is shown. */
export const VOLUME = { error: 0, warn: 1, info: 10, debug: 60 } as const;

const RED = 31;
const YELLOW = 33;
const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export class TerminalLogger implements Logger {
  volume: number = VOLUME.info;
  noColor = false;
  readonly #host: Host;
  #drawnAt: number | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  at = (level: number, message: string): void => this.#write(level, message);
  error = (message: string): void => this.#write(VOLUME.error, message, RED);
  warn = (message: string): void => this.#write(VOLUME.warn, message, YELLOW);
  info = (message: string): void => this.at(VOLUME.info, message);
  debug = (message: string): void => this.at(VOLUME.debug, message);

  progress = (label: string, fraction?: number): void => {
    const { stderr } = this.#host;
    if (!stderr.isTTY || this.volume < VOLUME.info || Date.now() - (this.#drawnAt ?? 0) < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    const done = Math.min(1, Math.max(0, fraction ?? 0));
    const bar = '#'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const line = Number.isFinite(fraction) ? `[${bar}] ${Math.floor(done * 100)}% ${label}` : label;
    stderr.write(CLEAR_LINE + line.slice(0, widthOf(stderr, this.#host.env) - 1));
  };

  clearProgress(): void {
    if (this.#drawnAt !== undefined) this.#host.stderr.write(CLEAR_LINE);
    this.#drawnAt = undefined;
  }

  #write(level: number, message: string, colour?: number): void {
    if (level > this.volume) return;
    this.clearProgress();
    const { stderr } = this.#host;
    // A terminal would break a long line in the middle of a word.
    const text = stderr.isTTY && stderr.columns ? wrap(String(message), stderr.columns).join('\n') : message;
    stderr.write(`${colour === undefined ? text : this.#paint(colour, text)}\n`);
  }

  #paint(colour: number, message: string): string {
    const { stderr, env } = this.#host;
    const hasColor = stderr.isTTY && !this.noColor && !env.NO_COLOR && env.TERM !== 'dumb';
    return hasColor ? `\x1b[${colour}m${message}\x1b[0m` : message;
  }
}
