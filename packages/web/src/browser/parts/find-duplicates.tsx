import type { JSX } from 'preact';
import { call } from '../api.js';
import { type Action, useShared } from '../hooks.js';
import { counted } from '../words.js';

export function FindDuplicates({ action }: { action: Action }): JSX.Element {
  const { asJob } = useShared();
  async function find(): Promise<string> {
    const { merged, contacts, questions } = await asJob(call('dedupe'));
    const left = `${counted(contacts, 'contact')} and ${counted(questions, 'pair')} for you to decide`;
    return `Merged ${counted(merged, 'sure duplicate')}, which leaves ${left}.`;
  }
  return (
    <button type="button" class="primary" aria-disabled={action.isBusy} onClick={() => action.run(find)}>
      Find duplicates
    </button>
  );
}
