import { ZError } from '@zdir/core';

export interface UnlOptions {
  /** Any one character but a backslash or a line end. The default is `|`. */
  readonly delimiter?: string | undefined;
  /**
   * The order of a date's parts. A load reads ISO dates always and others as `mdy` by default. An unload writes ISO
   * dates, `ymd`, by default; Informix expects `mdy` unless its DBDATE says otherwise.
   */
  readonly dateOrder?: 'mdy' | 'dmy' | 'ymd' | undefined;
  /** Another name for `dateOrder`. */
  readonly order?: 'mdy' | 'dmy' | 'ymd' | undefined;
  /** As `decodeText` of `@zdir/strings` takes it. By default a load detects it, and an unload writes UTF-8. */
  readonly encoding?: string | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const dateOrderOf = ({ dateOrder, order }: UnlOptions): UnlOptions['dateOrder'] => dateOrder ?? order;

export function checkFormat(options: UnlOptions): void {
  const { delimiter = '|' } = options;
  const order = dateOrderOf(options) ?? 'ymd';
  if ((options.order ?? order) !== order) {
    throw new ZError('INVALID_ARGUMENT', 'Cannot use two date orders: dateOrder and order are one option');
  }
  if (typeof delimiter !== 'string' || !/^[^\\\r\n\0]$/u.test(delimiter)) {
    const reason = 'it must be one character, and not a backslash or a line end';
    throw new ZError('INVALID_ARGUMENT', `Cannot use the delimiter ${ZError.quote(String(delimiter))}: ${reason}`);
  }
  if (!['mdy', 'dmy', 'ymd'].includes(order)) {
    throw new ZError(
      'INVALID_ARGUMENT',
      `Cannot use the date order ${ZError.quote(String(order))}: it must be mdy, dmy or ymd`,
    );
  }
}
