import type { ImportReport, ReadingOptions } from '@zdir/contacts';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { upload } from '../api.js';
import { useAction, useShared } from '../hooks.js';
import { Menu } from '../parts/menu.js';
import { Alert } from '../parts/messages.js';
import { counted, sizeOf } from '../words.js';
import { ImportSummary } from './import-summary.js';
import { Preview } from './preview.js';

/** A file that has been chosen and not yet imported. */
interface Waiting {
  readonly id: number;
  readonly file: File;
  readonly options: ReadingOptions;
}

/** Takes files that are dropped anywhere on the page, and tells whether some are being held over it. */
function useDrop(onFiles: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useLayoutEffect(() => {
    const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;
    addEventListener('dragleave', () => setOver(false));
    addEventListener('dragover', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(true);
    });
    addEventListener('drop', (event) => {
      if (!hasFiles(event)) return;
      event.preventDefault();
      setOver(false);
      location.hash = 'import';
      onFiles([...(event.dataTransfer?.files ?? [])]);
    });
  }, []);
  return isOver;
}

function DropZone({ isSmall, onFiles }: { isSmall: boolean; onFiles(files: File[]): void }): JSX.Element {
  const { uploadLimit } = useShared();
  const isOver = useDrop(onFiles);
  function choose(input: HTMLInputElement): void {
    onFiles([...(input.files ?? [])]);
    input.value = '';
  }
  return (
    <div class="drop" data-over={isOver} data-small={isSmall}>
      <h2>{isSmall ? 'Drop more files here' : 'Drop your contact files here'}</h2>
      <label class={isSmall ? 'button' : 'button primary'}>
        Choose files
        <input class="unseen" type="file" multiple onChange={({ currentTarget }) => choose(currentTarget)} />
      </label>
      <p class="quiet" hidden={isSmall}>
        CSV, Excel, OpenDocument, vCard or JSONL, up to {sizeOf(uploadLimit)} each.
        <br />
        You see how a file is read before anything is stored.
      </p>
    </div>
  );
}

export function Import(): JSX.Element {
  const { uploadLimit, asJob } = useShared();
  const action = useAction();
  const lastId = useRef(0);
  const [waiting, setWaiting] = useState<readonly Waiting[]>([]);
  const [shownId, setShownId] = useState<number>();
  const [triedId, setTriedId] = useState<number>();
  const [reports, setReports] = useState<readonly { name: string; report: ImportReport }[]>([]);
  const [refusal, setRefusal] = useState<string>();
  const shown = waiting.find(({ id }) => id === shownId) ?? waiting[0];

  function add(files: File[]): void {
    const tooLarge = files.filter(({ size }) => size > uploadLimit).map(({ name }) => name);
    const limit = `the limit is ${sizeOf(uploadLimit)}. The command “zdir contacts import” has none.`;
    setRefusal(tooLarge.length > 0 ? `Cannot take ${tooLarge.join(', ')}: ${limit}` : undefined);
    const added = files
      .filter(({ size }) => size <= uploadLimit)
      .map((file) => ({ id: ++lastId.current, file, options: {} }));
    setWaiting((others) => [...others, ...added]);
    setShownId(added[0]?.id);
    setReports([]);
  }

  const leaveOut = (gone: number): void => setWaiting((all) => all.filter(({ id }) => id !== gone));

  async function importAll(): Promise<undefined> {
    scrollTo(0, 0);
    for (const { id, file, options } of waiting) {
      setShownId(id);
      setTriedId(id);
      const report = await asJob(upload('import', { file, input: { ...options, name: file.name } }));
      setReports((earlier) => [...earlier, { name: file.name, report }]);
      leaveOut(id);
    }
  }

  return (
    <div class="stack">
      <Alert text={refusal} />
      <Alert text={shown && shown.id === triedId ? action.error : undefined} />
      {reports.length > 0 && <ImportSummary reports={reports} isFinished={!shown} />}
      {shown && (
        <fieldset class="card stack" disabled={action.isBusy} aria-label="The file to import">
          <div class="row spread">
            <h2>{shown.file.name}</h2>
            <div class="row">
              <button type="button" onClick={() => leaveOut(shown.id)}>
                Leave this file out
              </button>
              <button type="button" class="primary" onClick={() => action.run(importAll)}>
                Import {counted(waiting.length, 'file')}
              </button>
            </div>
          </div>
          {waiting.length > 1 && (
            <Menu
              label="Each file has its own settings. File to check"
              value={String(shown.id)}
              choices={waiting.map(({ id, file }) => [String(id), file.name])}
              onChange={(id) => setShownId(Number(id))}
            />
          )}
          <Preview
            key={shown.id}
            file={shown.file}
            options={shown.options}
            onChange={(options) =>
              setWaiting((all) => all.map((each) => (each.id === shown.id ? { ...each, options } : each)))
            }
          />
        </fieldset>
      )}
      <DropZone isSmall={shown !== undefined || reports.length > 0} onFiles={add} />
    </div>
  );
}
