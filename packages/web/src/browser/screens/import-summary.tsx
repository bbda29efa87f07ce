import type { ImportReport } from '@zdir/contacts';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useAction, useShared } from '../hooks.js';
import { FindDuplicates } from '../parts/find-duplicates.js';
import { Outcome } from '../parts/messages.js';
import { capitalized, counted, inPageWords } from '../words.js';

function FileSummary({ name, report }: { name: string; report: ImportReport }): JSX.Element {
  const { doubts = [], doubtCount = 0 } = report;
  const figures = {
    'Rows read': report.rows,
    'New contacts': report.added,
    'Rows merged': report.merged,
    'Already there': report.unchanged,
    'Values kept as typed': report.problemCount,
  };
  return (
    <>
      <h2>Imported {name}</h2>
      <dl class="figures">
        {Object.entries(figures).map(([title, count]) => (
          <div key={title}>
            <dt class="quiet">{title}</dt>
            <dd>{count.toLocaleString('en')}</dd>
          </div>
        ))}
      </dl>
      {report.warnings.map((warning) => (
        <p key={warning} class="message warning">
          {capitalized(inPageWords(warning))}
        </p>
      ))}
      {doubtCount > 0 && (
        <details>
          <summary>{counted(doubtCount, 'value')} may have been read wrongly</summary>
          <ul>
            {doubts.map(({ line, value, reason }, index) => (
              <li key={index}>
                Line {line}, “{value}”: {reason}
              </li>
            ))}
          </ul>
        </details>
      )}
    </>
  );
}

interface SummaryProps {
  readonly reports: readonly { name: string; report: ImportReport }[];
  readonly isFinished: boolean;
}

export function ImportSummary({ reports, isFinished }: SummaryProps): JSX.Element {
  const { questions } = useShared().overview;
  const action = useAction();
  const card = useRef<HTMLElement>(null);
  useLayoutEffect(() => card.current?.focus(), [isFinished]);
  return (
    <section class="card stack" aria-label="Summary" ref={card} tabIndex={-1}>
      {reports.map((each, index) => (
        <FileSummary key={index} {...each} />
      ))}
      <Outcome of={action} />
      {isFinished && (
        <div class="row">
          <FindDuplicates action={action} />
          {questions > 0 && (
            <a class="button" href="#duplicates">
              Decide {counted(questions, 'pair')}
            </a>
          )}
          {reports.some(({ report }) => report.problemCount > 0) && (
            <a class="button" href="#problems">
              Mend the values
            </a>
          )}
        </div>
      )}
    </section>
  );
}
