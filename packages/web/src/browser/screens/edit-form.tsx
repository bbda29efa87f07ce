import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Edit } from '../../store/edit.js';
import type { Details } from '../../store/views.js';
import { call } from '../api.js';
import { useAction } from '../hooks.js';
import { COUNTRIES } from '../parts/countries.js';
import { Menu } from '../parts/menu.js';
import { Alert } from '../parts/messages.js';

type List = 'phones' | 'emails' | 'addresses';

/** One box of the form. */
interface Box {
  readonly group: 'name' | 'single' | 'extra' | List;
  readonly key: string;
  readonly label: string;
  readonly before: string;
  readonly text: string;
}

const NAME_PARTS = {
  prefix: 'Title',
  first: 'First name',
  middle: 'Middle name',
  last: 'Last name',
  suffix: 'Suffix',
  nickname: 'Nickname',
};
const SINGLES = {
  organization: 'Organisation',
  birthDate: 'Born (year-month-day)',
  birthPlace: 'Birth place',
  sex: 'Sex (M, F, B or ?)',
};
const LISTS: Readonly<Record<List, string>> = { phones: 'Phone', emails: 'E-mail', addresses: 'Address' };

function boxesOf({ contact, summary }: Details): Box[] {
  const box = (group: Box['group'], [key, label]: [string, string], before = ''): Box => ({
    group,
    key,
    label,
    before,
    text: before,
  });
  const listBoxes = (list: List): Box[] => [
    ...summary[list].map((text, index) => box(list, [String(index), `${LISTS[list]} ${index + 1}`], text)),
    box(list, ['new', `New ${LISTS[list].toLowerCase()}`]),
  ];
  return [
    ...Object.entries(NAME_PARTS).map((entry) => box('name', entry, Reflect.get(contact.name, entry[0]))),
    ...Object.entries(SINGLES).map((entry) => box('single', entry, Reflect.get(contact, entry[0]))),
    ...(Object.keys(LISTS) as List[]).flatMap(listBoxes),
    ...Object.entries(contact.extra).map(([header, text]) => box('extra', [header, header], text)),
  ];
}

const isChanged = ({ text, before }: Box): boolean => text !== before;

/** Only what was changed is sent, so that nothing else is read again. */
function editOf(boxes: readonly Box[]): Omit<Edit, 'id' | 'version'> {
  const inGroup = (wanted: Box['group']): Box[] => boxes.filter(({ group }) => group === wanted);
  function changesIn(group: Box['group']): Record<string, string> | undefined {
    const changed = inGroup(group).filter(isChanged);
    return changed.length > 0 ? Object.fromEntries(changed.map(({ key, text }) => [key, text])) : undefined;
  }
  const list = (group: List): string[] | undefined => changesIn(group) && inGroup(group).map(({ text }) => text);
  return {
    changes: { ...changesIn('single'), name: changesIn('name'), extra: changesIn('extra'), emails: list('emails') },
    phones: list('phones'),
    addresses: list('addresses'),
  };
}

export function EditForm({ details, onEnd }: { details: Details; onEnd(): void }): JSX.Element {
  const action = useAction();
  // The edit is of the contact as it was when the form opened, whatever is loaded later.
  const [{ id, version }] = useState(details);
  const [boxes, setBoxes] = useState(() => boxesOf(details));
  const [country, setCountry] = useState<string>();

  async function save(): Promise<undefined> {
    if (boxes.some(isChanged)) await call('edit', { id, version, country, ...editOf(boxes) });
    onEnd();
  }
  function submit(event: Event): void {
    event.preventDefault();
    void action.run(save);
  }
  const type = (index: number, text: string): void =>
    setBoxes((all) => all.with(index, { ...(all[index] as Box), text }));

  return (
    <form class="stack" onSubmit={submit}>
      <div class="boxes">
        {boxes.map(({ group, key, label, before, text }, index) => {
          const id = `box-${index}`;
          return (
            <div key={`${group} ${key}`} class={`field ${group}`}>
              <label for={id}>{label}</label>
              {before.includes('\n') ? (
                <textarea id={id} value={text} onInput={({ currentTarget }) => type(index, currentTarget.value)} />
              ) : (
                <input id={id} value={text} onInput={({ currentTarget }) => type(index, currentTarget.value)} />
              )}
            </div>
          );
        })}
        <Menu label="Country of what you type" value={country} choices={COUNTRIES} onChange={setCountry} />
      </div>
      <div class="stack footer">
        <Alert text={action.error} />
        <div class="row">
          <button type="submit" class="primary">
            Save
          </button>
          <button type="button" onClick={onEnd}>
            Cancel
          </button>
          <span class="quiet">Empty a box to remove its value.</span>
        </div>
      </div>
    </form>
  );
}
