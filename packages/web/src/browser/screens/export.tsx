import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Input } from '../../store/operations.js';
import { download } from '../api.js';
import { useAction, useShared } from '../hooks.js';
import { Outcome } from '../parts/messages.js';
import { counted } from '../words.js';

const FORMATS = {
  xlsx: { title: 'Excel workbook', hint: 'For Excel, Numbers or LibreOffice', extension: 'xlsx' },
  csv: { title: 'CSV', hint: 'For mail merges and other programs', extension: 'csv' },
  vcard: { title: 'vCard', hint: 'For phones and address books', extension: 'vcf' },
  jsonl: { title: 'JSON Lines', hint: 'Every detail, for programmers', extension: 'jsonl' },
};
const LAYOUTS = {
  flat: { title: 'Flat', hint: 'A column for each part of an address' },
  standard: { title: 'Standard', hint: 'Each address in one cell' },
  google: { title: 'Google', hint: 'The headers of Google Contacts' },
  outlook: { title: 'Outlook', hint: 'The headers of Outlook' },
};

interface ChoicesProps<Key extends string> {
  readonly legend: string;
  readonly choices: Readonly<Record<Key, { title: string; hint: string }>>;
  readonly value: Key;
  onChange(value: NoInfer<Key>): void;
}

function Choices<Key extends string>({ legend, choices, value, onChange }: ChoicesProps<Key>): JSX.Element {
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div class="choices">
        {(Object.keys(choices) as Key[]).map((key) => (
          <label key={key}>
            <input type="radio" name={legend} checked={key === value} onChange={() => onChange(key)} />
            <span>
              <strong>{choices[key].title}</strong>
              <span class="quiet">{choices[key].hint}</span>
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}

export function Export(): JSX.Element {
  const { contacts, questions } = useShared().overview;
  const action = useAction();
  const [format, setFormat] = useState<keyof typeof FORMATS>('xlsx');
  const [layout, setLayout] = useState<keyof typeof LAYOUTS>('flat');
  const [withSocialSecurityNumbers, setWithNumbers] = useState(false);
  const hasColumns = format === 'xlsx' || format === 'csv';

  async function save(): Promise<string> {
    const name = `contacts.${FORMATS[format].extension}`;
    const options = { format, layout: hasColumns ? layout : undefined, withSocialSecurityNumbers };
    await download(name, options as Input<'export'>);
    return `Your browser is saving ${name}.`;
  }

  return (
    <div class="card stack">
      {questions > 0 && (
        <p class="message warning">
          You have not decided <a href="#duplicates">{counted(questions, 'pair')}</a>. Such contacts are exported apart.
        </p>
      )}
      <Choices legend="Format" choices={FORMATS} value={format} onChange={setFormat} />
      {hasColumns && <Choices legend="Layout" choices={LAYOUTS} value={layout} onChange={setLayout} />}
      <label class="check">
        <input
          type="checkbox"
          checked={withSocialSecurityNumbers}
          onChange={({ currentTarget }) => setWithNumbers(currentTarget.checked)}
        />
        Include social security numbers
      </label>
      <div>
        <button type="button" class="primary" aria-disabled={action.isBusy} onClick={() => action.run(save)}>
          {action.isBusy ? 'Writing the file…' : `Download ${counted(contacts, 'contact')}`}
        </button>
      </div>
      <Outcome of={action} />
    </div>
  );
}
