import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { call } from '../api.js';
import { useLoad, useShared } from '../hooks.js';
import { Alert, Empty } from '../parts/messages.js';
import { Pager } from '../parts/pager.js';
import { Head, nameOf, SUMMARY_TITLES, SummaryCells, Table } from '../parts/table.js';
import { counted } from '../words.js';
import { ContactDialog } from './contact-dialog.js';

/** A search starts when the typing pauses for so long. */
const PAUSE_MS = 120;

export function Contacts(): JSX.Element {
  const { revision } = useShared();
  const [text, setText] = useState('');
  const [trail, setTrail] = useState<readonly number[]>([]);
  const [openId, setOpenId] = useState<number>();
  const after = trail.at(-1);
  const { value, error, isLoading } = useLoad(
    async (signal) => {
      if (text) await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
      return call('search', { text, after }, signal);
    },
    [text, after, revision],
  );

  function type(typed: string): void {
    setText(typed);
    setTrail([]);
  }

  return (
    <div class="stack" aria-busy={isLoading}>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search by name, phone, e-mail or city"
        value={text}
        onInput={({ currentTarget }) => type(currentTarget.value)}
      />
      <span class="unseen" role="status">
        {value && `${counted(value.items.length, 'contact')} shown`}
      </span>
      <Alert text={error} />
      {value?.items.length === 0 && <Empty title="Nobody matches" />}
      {value && value.items.length > 0 && (
        <Table label="Contacts">
          <Head titles={SUMMARY_TITLES} />
          <tbody>
            {value.items.map((contact) => (
              <tr key={contact.id}>
                <td class="wide">
                  <button type="button" class="link" onClick={() => setOpenId(contact.id)}>
                    {nameOf(contact) || `Contact ${contact.id}`}
                  </button>
                </td>
                <SummaryCells of={contact} />
              </tr>
            ))}
          </tbody>
        </Table>
      )}
      <Pager
        trail={trail}
        next={value?.hasMore ? value.items.at(-1)?.id : undefined}
        isLoading={isLoading}
        onChange={setTrail}
      />
      {openId !== undefined && <ContactDialog key={openId} id={openId} onClose={() => setOpenId(undefined)} />}
    </div>
  );
}
