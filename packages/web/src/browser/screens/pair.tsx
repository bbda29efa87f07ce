import type { Question } from '@zdir/contacts';
import type { JSX } from 'preact';
import type { Details } from '../../store/views.js';
import { capitalized, counted, FIELD_ORDER, labelOf, placeOf } from '../words.js';

/** A weight of so many bits fills its half of the bar. */
const FULL_WEIGHT = 16;
/** Splitting at this keeps the separators too. */
const SEPARATOR = /([\s,]+)/;

const textsOf = ({ values }: Details, label: string): string[] =>
  values.filter((value) => labelOf(value) === label).map(({ value }) => value);

/** Marks the words that the other side lacks. A value that only one side has is no difference. */
function Marked({ texts, others }: { texts: readonly string[]; others: readonly string[] }): JSX.Element {
  if (texts.length === 0) return <span class="quiet">—</span>;
  const known = new Set(others.join(' ').toLowerCase().split(SEPARATOR));
  const differs = (word: string): boolean =>
    others.length > 0 && word !== '' && !SEPARATOR.test(word) && !known.has(word.toLowerCase());
  const words = texts.join('\n').split(SEPARATOR);
  return <>{words.map((word, index) => (differs(word) ? <mark key={index}>{word}</mark> : word))}</>;
}

function originOf({ rows }: Details): string {
  const first = placeOf(rows[0] ?? {});
  return rows.length > 1 ? `${first}, and ${counted(rows.length - 1, 'more row')}` : first;
}

export function SideBySide({ a, b }: { a: Details; b: Details }): JSX.Element {
  const present = [...a.values, ...b.values].map(labelOf);
  const labels = new Set([...FIELD_ORDER.filter((label) => present.includes(label)), ...present]);
  return (
    <table class="pair">
      <thead>
        <tr>
          <th scope="col">
            <span class="unseen">Field</span>
          </th>
          {[a, b].map((side) => (
            <th key={side.id} scope="col">
              {originOf(side)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {[...labels].map((label) => (
          <tr key={label}>
            <th scope="row">{label}</th>
            <td>
              <Marked texts={textsOf(a, label)} others={textsOf(b, label)} />
            </td>
            <td>
              <Marked texts={textsOf(b, label)} others={textsOf(a, label)} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function Evidence({ question }: { question: Question }): JSX.Element {
  // Rounded down, so that a doubt never reads as 100%.
  const percent = Math.min(99, Math.floor(question.probability * 100));
  return (
    <section class="card stack">
      <h2 class="likelihood">
        <strong>{percent}%</strong> likely the same
      </h2>
      <ul class="evidence">
        {question.evidence.map(({ text, weight }, index) => (
          <li key={index}>
            <span>{capitalized(text)}</span>
            <span
              class="weight"
              role="img"
              aria-label={`${weight < 0 ? 'Against' : 'For'}, with a weight of ${Math.abs(weight)}`}
            >
              <span
                class={weight < 0 ? 'against' : 'for'}
                style={{ width: `${Math.min(1, Math.abs(weight) / FULL_WEIGHT) * 50}%` }}
              />
            </span>
          </li>
        ))}
        <li class="quiet" aria-hidden="true">
          <span />
          <span class="legend">
            <span>against</span>
            <span>for</span>
          </span>
        </li>
      </ul>
      <p class="quiet">{capitalized(question.reasons.at(-1) ?? '')}.</p>
    </section>
  );
}
