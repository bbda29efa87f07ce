import type { ContactRow } from '@zdir/contacts';
import type { JSX } from 'preact';
import { placeOf } from '../words.js';

/** The rows that a contact is made of, as they were typed, and why each was joined. */
export function SourceRows({ rows }: { rows: readonly ContactRow[] }): JSX.Element {
  return (
    <ul class="source-rows">
      {rows.map((row, index) => (
        <li key={index}>
          <div class="quiet">{placeOf(row)}</div>
          <div class="cells">
            {row.cells.map(({ column, value }, at) => (
              <span key={at}>
                <span class="quiet">{column}</span> {value}
              </span>
            ))}
          </div>
          {row.reason && <div class="reason">Joined: {row.reason}</div>}
        </li>
      ))}
    </ul>
  );
}
