/** A mistake in how a program was called. `RunDriver` prints its message on one line and exits with 2. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  readonly code = 'USAGE';
}
