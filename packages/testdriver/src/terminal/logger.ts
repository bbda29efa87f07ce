import type { Host } from './host.js';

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

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

export class TerminalLogger implements Logger {
  volume: number;
  readonly #host: Host;
  #drawnAt: number | undefined;

  constructor(host: Host, volume: number) {
    this.#host = host;
    this.volume = volume;
  }

  at = (level: number, message: string): void => {
    if (level > this.volume) return;
    this.clearProgress();
    this.#host.stderr.write(`${message}\n`);
  };

  error = (message: string): void => this.at(0, this.#paint(31, message));
  warn = (message: string): void => this.at(1, this.#paint(33, message));
  info = (message: string): void => this.at(10, message);
  debug = (message: string): void => this.at(60, message);

  progress = (label: string, fraction?: number): void => {
    const { stderr } = this.#host;
    if (!stderr.isTTY || this.volume < 10 || Date.now() - (this.#drawnAt ?? 0) < REDRAW_MS) return;
    this.#drawnAt = Date.now();
    const done = Math.min(1, Math.max(0, fraction ?? 0));
    const bar = '#'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    const line = Number.isFinite(fraction) ? `[${bar}] ${Math.floor(done * 100)}% ${label}` : label;
    stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
  };

  clearProgress(): void {
    if (this.#drawnAt !== undefined) this.#host.stderr.write(CLEAR_LINE);
    this.#drawnAt = undefined;
  }

  #paint(colour: number, message: string): string {
    const { stderr, env } = this.#host;
    return stderr.isTTY && !env.NO_COLOR && env.TERM !== 'dumb' ? `\x1b[${colour}m${message}\x1b[0m` : message;
  }
}
