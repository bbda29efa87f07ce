import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Details } from '../../store/views.js';
import { call } from '../api.js';
import { useAction, useLoad, useShared } from '../hooks.js';
import { Alert } from '../parts/messages.js';
import { SourceRows } from '../parts/source-rows.js';
import { Head, Table } from '../parts/table.js';
import { labelOf, placeOf } from '../words.js';
import { EditForm } from './edit-form.js';

function Values({ details: { values, rows } }: { details: Details }): JSX.Element {
  return (
    <>
      <Table label="Values">
        <Head titles={['Field', 'Value', 'From']} />
        <tbody>
          {values.map((value, index) => (
            <tr key={index}>
              <th scope="row">{labelOf(value)}</th>
              <td class="wide">{value.value}</td>
              <td class="quiet wide">{value.rows.map((row) => placeOf(rows[row] ?? {})).join('\n') || 'edited'}</td>
            </tr>
          ))}
        </tbody>
      </Table>
      <details>
        <summary>Its rows, as they were typed</summary>
        <SourceRows rows={rows} />
      </details>
    </>
  );
}

function Removal({ details, onKept, onRemoved }: { details: Details; onKept(): void; onRemoved(): void }): JSX.Element {
  const action = useAction();
  async function remove(): Promise<undefined> {
    await call('remove', { id: details.id, version: details.version });
    onRemoved();
  }
  return (
    <>
      <p class="message warning">This erases the contact and its rows for good. It cannot be undone.</p>
      <Alert text={action.error} />
      <div class="row">
        <button type="button" class="danger" aria-disabled={action.isBusy} onClick={() => action.run(remove)}>
          Remove for good
        </button>
        <button type="button" onClick={onKept}>
          Keep it
        </button>
      </div>
    </>
  );
}

export function ContactDialog({ id, onClose }: { id: number; onClose(): void }): JSX.Element {
  const { revision } = useShared();
  const dialog = useRef<HTMLDialogElement>(null);
  const heading = useRef<HTMLHeadingElement>(null);
  const [mode, setMode] = useState<'show' | 'edit' | 'remove'>('show');
  const { value: details, error, isLoading } = useLoad((signal) => call('show', { id }, signal), [revision]);
  const close = (): void => dialog.current?.close();
  useLayoutEffect(() => dialog.current?.showModal(), []);
  useLayoutEffect(() => heading.current?.focus(), [mode]);
  return (
    <dialog ref={dialog} aria-labelledby="contact-title" onClose={onClose}>
      <div class="stack" aria-busy={isLoading}>
        <div class="row spread">
          <h2 id="contact-title" ref={heading} tabIndex={-1}>
            {details?.title ?? 'Contact'}
          </h2>
          <button type="button" onClick={close}>
            Close
          </button>
        </div>
        <Alert text={error} />
        {details && mode === 'edit' && <EditForm details={details} onEnd={() => setMode('show')} />}
        {details && mode !== 'edit' && <Values details={details} />}
        {details && mode === 'remove' && <Removal details={details} onKept={() => setMode('show')} onRemoved={close} />}
        {details && mode === 'show' && (
          <div class="row">
            <button type="button" class="primary" onClick={() => setMode('edit')}>
              Edit
            </button>
            <button type="button" onClick={() => setMode('remove')}>
              Remove…
            </button>
          </div>
        )}
      </div>
    </dialog>
  );
}
