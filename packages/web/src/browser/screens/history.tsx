import type { JSX } from 'preact';
import { call } from '../api.js';
import { useAction, useLoad, useShared } from '../hooks.js';
import { Alert, Empty, Outcome } from '../parts/messages.js';

const TIME = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export function History(): JSX.Element {
  const { revision } = useShared();
  const action = useAction();
  const { value: steps, error, isLoading } = useLoad((signal) => call('history', undefined, signal), [revision]);
  const last = steps?.find(({ undoable }) => undoable);

  async function undo(step: number): Promise<string> {
    return `Took back: ${(await call('undo', { step })).summary}.`;
  }

  return (
    <div class="stack" aria-busy={isLoading}>
      <p class="quiet">The last step comes first. Steps are taken back one at a time, and a removal is for good.</p>
      <Outcome of={action} />
      <Alert text={error} />
      {steps?.length === 0 && <Empty title="Nothing has been done yet" />}
      {steps && steps.length > 0 && (
        <ol class="card steps">
          {steps.map(({ id, summary, time, titles }) => (
            <li key={id} class="row spread">
              <div>
                <div>
                  {summary} <strong class="titles">{titles.join(' · ')}</strong>
                </div>
                <time class="quiet" dateTime={time}>
                  {TIME.format(new Date(time))}
                </time>
              </div>
              {id === last?.id && (
                <button type="button" aria-disabled={action.isBusy} onClick={() => action.run(() => undo(id))}>
                  Undo
                </button>
              )}
            </li>
          ))}
        </ol>
      )}
    </div>
  );
}
