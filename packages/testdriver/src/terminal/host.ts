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

export function completeHost(host: Partial<Host>): Host {
  return {
    // Touching process.stdin makes a pipe non-blocking, so that waits until it is needed.
    get stdin() {
      return host.stdin ?? process.stdin;
    },
    stdout: host.stdout ?? process.stdout,
    stderr: host.stderr ?? process.stderr,
    env: host.env ?? process.env,
    signals: host.signals ?? process,
    exit:
      host.exit ??
      ((code) => {
        if (code > 128) process.exit(code);
        process.exitCode = code;
      }),
  };
}
