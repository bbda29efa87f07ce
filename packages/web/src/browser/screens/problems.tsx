import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Output } from '../../store/operations.js';
import { call } from '../api.js';
import { useAction, useLoad, useShared } from '../hooks.js';
import { Alert, Empty } from '../parts/messages.js';
import { Pager } from '../parts/pager.js';
import { capitalized, inPageWords, placeOf } from '../words.js';

type Problem = Output<'problems'>['items'][number];
type OnMended = (notice: string) => void;

/** The commonest reasons start unfolded. */
const OPEN_GROUPS = 3;

function ProblemForm({ problem, onMended }: { problem: Problem; onMended: OnMended }): JSX.Element {
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  const [text, setText] = useState(problem.value);
  async function mend(value: string): Promise<undefined> {
    await call('mend', { id: problem.id, value });
    onMended(`${value.trim() ? 'Mended' : 'Dropped'} “${problem.column}” of ${problem.title}.`);
    // This form is about to go, so the keyboard moves on to the next value.
    const next = form.current?.nextElementSibling?.querySelector('input');
    (next ?? document.querySelector('h1'))?.focus();
  }
  function submit(event: Event): void {
    event.preventDefault();
    void action.run(() => mend(text));
  }
  return (
    <form class="mend" ref={form} onSubmit={submit}>
      <div>
        <strong>{problem.title}</strong>
        <div class="quiet">
          {problem.column} · {placeOf(problem)}
        </div>
      </div>
      <input
        aria-label={`${problem.column} of ${problem.title}`}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <div class="row">
        <button type="submit">Mend</button>
        <button type="button" onClick={() => action.run(() => mend(''))}>
          Drop value
        </button>
      </div>
      <Alert text={action.error} />
    </form>
  );
}

function ProblemList({ reason, onMended }: { reason: string; onMended: OnMended }): JSX.Element {
  const { revision } = useShared();
  const [trail, setTrail] = useState<readonly number[]>([]);
  const offset = trail.at(-1) ?? 0;
  const { value, error, isLoading } = useLoad(
    (signal) => call('problems', { reason, offset }, signal),
    [offset, revision],
  );
  return (
    <>
      <Alert text={error} />
      {value?.items.map((problem) => (
        <ProblemForm key={problem.id} problem={problem} onMended={onMended} />
      ))}
      <Pager
        trail={trail}
        next={value?.hasMore ? offset + value.size : undefined}
        isLoading={isLoading}
        onChange={setTrail}
      />
    </>
  );
}

function Group(props: { reason: string; count: number; startsOpen: boolean; onMended: OnMended }): JSX.Element {
  const [isOpen, setOpen] = useState(props.startsOpen);
  return (
    <details class="card" open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        {capitalized(inPageWords(props.reason))} <span class="badge">{props.count.toLocaleString('en')}</span>
      </summary>
      {isOpen && <ProblemList reason={props.reason} onMended={props.onMended} />}
    </details>
  );
}

export function Problems(): JSX.Element {
  const { problems } = useShared().overview;
  const [notice, setNotice] = useState<string>();
  return (
    <div class="stack">
      <p class="quiet">Values that could not be read are kept as typed. Correct one, and it is read again.</p>
      <div role="status">{notice && <p class="message done">{notice}</p>}</div>
      {problems.length === 0 && <Empty title="Nothing to mend" />}
      {problems.map((group, index) => (
        <Group key={group.reason} {...group} startsOpen={index < OPEN_GROUPS} onMended={setNotice} />
      ))}
    </div>
  );
}
