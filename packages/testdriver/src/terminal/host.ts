import type { Readable, Writable } from 'node:stream';

/** What a program sees of the process around it. A test passes its own. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Writable & { readonly isTTY?: boolean; readonly columns?: number };
  readonly stderr: Writable & { readonly isTTY?: boolean; readonly columns?: number };
  readonly env: Readonly<Record<string, string | undefined>>;
  /** Emits `SIGINT`, `SIGTERM` and `SIGHUP`. */
  readonly signals: Pick<NodeJS.EventEmitter, 'on' | 'off'>;
  /** Takes the exit code, after clean-up. The default sets `process.exitCode`, and ends an interrupted process. */
  exit(code: number): void;
}

export interface CompleteHost extends Host {
  /** Takes the exit code after a crash, when whatever is still running must not keep the process alive. */
  halt(code: number): void;
}

const DEFAULT_WIDTH = 80;
/** A process that a signal ends exits with this plus the signal's number. */
const SIGNAL_EXIT_BASE = 128;

/** How many columns a line may take: the terminal's, or else those of `COLUMNS`, or else 80. */
export function widthOf(stream: Host['stdout'], env: Host['env']): number {
  return [stream.columns, Number(env.COLUMNS)].find((width = 0) => width > 0) ?? DEFAULT_WIDTH;
}

export function completeHost(host: Partial<Host>): CompleteHost {
  return {
    // Touching process.stdin makes a pipe non-blocking, so that waits until it is needed.
    get stdin() {
      return host.stdin ?? process.stdin;
    },
    stdout: host.stdout ?? process.stdout,
    stderr: host.stderr ?? process.stderr,
    env: host.env ?? process.env,
    signals: host.signals ?? process,
    halt: host.exit ?? ((code) => process.exit(code)),
    exit:
      host.exit ??
      ((code) => {
        if (code > SIGNAL_EXIT_BASE) process.exit(code);
        process.exitCode = code;
      }),
  };
}
