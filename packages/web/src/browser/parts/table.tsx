import type { ComponentChildren, JSX } from 'preact';
import type { Summary } from '../../store/views.js';

/** A table that scrolls sideways in a narrow window, by the keyboard too. */
export function Table({ label, children }: { label: string; children: ComponentChildren }): JSX.Element {
  const focusable = { tabIndex: 0 };
  return (
    <section class="scroll" aria-label={label} {...focusable}>
      <table>{children}</table>
    </section>
  );
}

export function Head({ titles }: { titles: readonly string[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {titles.map((title) => (
          <th key={title} scope="col">
            {title}
          </th>
        ))}
      </tr>
    </thead>
  );
}

export const SUMMARY_TITLES = ['Name', 'Phone', 'E-mail', 'Address', 'Born'];

export const nameOf = ({ name, organization }: Summary): string => [name, organization].filter(Boolean).join(', ');

/** The cells that follow the name. */
export function SummaryCells({ of }: { of: Summary }): JSX.Element {
  return (
    <>
      <td class="unbroken">{of.phones.join('\n')}</td>
      <td class="unbroken">{of.emails.join('\n')}</td>
      <td class="wide">{of.addresses.join('\n')}</td>
      <td class="unbroken">{of.birthDate}</td>
    </>
  );
}
