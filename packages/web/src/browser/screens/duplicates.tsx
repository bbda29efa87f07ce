import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { call } from '../api.js';
import { useAction, useLoad, useShared } from '../hooks.js';
import { FindDuplicates } from '../parts/find-duplicates.js';
import { Alert, Empty, Outcome } from '../parts/messages.js';
import { counted } from '../words.js';
import { Evidence, SideBySide } from './pair.js';

/** What was done with a question. A skip has no step in the history. */
interface Move {
  readonly question: number;
  readonly step?: number;
}

interface Command {
  readonly key: string;
  readonly title: string;
  readonly isPossible: boolean;
  work(): Promise<string>;
}

/** A key that is held down counts once, so that no pair is answered unseen. */
function useKeys(onKey: (key: string) => void): void {
  useLayoutEffect(() => {
    function listen(event: KeyboardEvent): void {
      if (!event.repeat && !event.ctrlKey && !event.metaKey && !event.altKey) onKey(event.key.toUpperCase());
    }
    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  });
}

export function Duplicates(): JSX.Element {
  const { overview, revision } = useShared();
  const action = useAction();
  const [moves, setMoves] = useState<readonly Move[]>([]);
  const skipped = moves.filter(({ step }) => step === undefined).map(({ question }) => question);
  const { value, error, isLoading } = useLoad((signal) => call('question', { skipped }, signal), [skipped, revision]);
  const pair = value?.pair;
  const names = `${pair?.a.title} and ${pair?.b.title}`;

  async function answer(isSame: boolean): Promise<string> {
    const { id: question, a, b } = (pair as NonNullable<typeof pair>).question;
    const { id: step } = await call('answer', { question, ids: [a, b], isSame });
    setMoves([...moves, { question, step }]);
    return isSame ? `Merged ${names}.` : `Kept ${names} apart.`;
  }
  async function skip(): Promise<string> {
    if (pair) setMoves([...moves, { question: pair.question.id }]);
    return `Skipped ${names}.`;
  }
  async function undo(): Promise<string> {
    const step = moves.at(-1)?.step;
    if (step !== undefined) await call('undo', { step });
    setMoves(moves.slice(0, -1));
    return step === undefined ? 'Went back to the skipped pair.' : 'Took back the last answer.';
  }

  const hasPair = pair !== undefined;
  const commands: readonly Command[] = [
    { key: 'M', title: 'Merge', isPossible: hasPair, work: () => answer(true) },
    { key: 'K', title: 'Keep apart', isPossible: hasPair, work: () => answer(false) },
    { key: 'S', title: 'Skip', isPossible: hasPair, work: skip },
    { key: 'U', title: 'Undo', isPossible: moves.length > 0, work: undo },
  ];
  function obey(pressed: string): void {
    const command = commands.find(({ key }) => key === pressed);
    if (command?.isPossible && !isLoading) void action.run(command.work);
  }
  useKeys(obey);

  return (
    <div class="stack" aria-busy={isLoading || action.isBusy}>
      {value && (hasPair || moves.length > 0) && (
        <div class="row spread">
          <div class="row">
            {commands.map(({ key, title, isPossible }) => (
              <button
                key={key}
                type="button"
                class={key === 'M' ? 'primary' : undefined}
                aria-keyshortcuts={key}
                aria-disabled={!isPossible}
                onClick={() => obey(key)}
              >
                {title} <kbd>{key}</kbd>
              </button>
            ))}
          </div>
          <span role="status">
            <strong>{counted(Math.max(0, overview.questions - value.passed), 'pair')} left</strong>
            {value.passed > 0 && `, ${value.passed} skipped`}
          </span>
        </div>
      )}
      <Outcome of={action} />
      <Alert text={error} />
      {pair && (
        <div class="question">
          <div class="card">
            <SideBySide a={pair.a} b={pair.b} />
          </div>
          <Evidence question={pair.question} />
        </div>
      )}
      {value && !pair && (
        <Empty title="No pairs are waiting">
          <p class="quiet">
            A search merges the sure duplicates, and asks you about the doubtful ones. You can{' '}
            <a href="#merges">look through the merges</a> and split any of them.
          </p>
          <div class="row">
            <FindDuplicates action={action} />
            {value.passed > 0 && (
              <button type="button" onClick={() => setMoves(moves.filter(({ step }) => step !== undefined))}>
                Show the skipped pairs again
              </button>
            )}
          </div>
        </Empty>
      )}
    </div>
  );
}
