import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Details } from '../../store/views.js';
import { call } from '../api.js';
import { useAction, useLoad, useShared } from '../hooks.js';
import { Alert, Empty, Outcome } from '../parts/messages.js';
import { Pager } from '../parts/pager.js';
import { SourceRows } from '../parts/source-rows.js';
import { counted } from '../words.js';

export function Merges(): JSX.Element {
  const { revision } = useShared();
  const action = useAction();
  const [trail, setTrail] = useState<readonly number[]>([]);
  const after = trail.at(-1);
  const { value, error, isLoading } = useLoad((signal) => call('merges', { after }, signal), [after, revision]);

  async function split({ id, version, title }: Details): Promise<string> {
    const count = await call('split', { id, version });
    return `Split ${title} into ${counted(count, 'contact')}, which will be kept apart.`;
  }

  return (
    <div class="stack">
      <p class="quiet">These contacts are made of several rows. Split one whose rows are different people.</p>
      <Outcome of={action} />
      <Alert text={error} />
      {value?.items.length === 0 && <Empty title="No merged contacts here" />}
      {value?.items.map((details) => (
        <div key={details.id} class="card">
          <div class="row spread">
            <h2>{details.title}</h2>
            <button
              type="button"
              aria-label={`Split ${details.title}`}
              onClick={() => action.run(() => split(details))}
            >
              Split
            </button>
          </div>
          <SourceRows rows={details.rows} />
        </div>
      ))}
      <Pager
        trail={trail}
        next={value?.hasMore ? value.items.at(-1)?.id : undefined}
        isLoading={isLoading}
        onChange={setTrail}
      />
    </div>
  );
}
