import type { JSX } from 'preact';

export type Choice = readonly [value: string, title: string];

interface MenuProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly choices: readonly Choice[];
  /** The choice with an empty value is given as undefined. */
  onChange(value: string | undefined): void;
}

export function Menu({ label, value, choices, onChange }: MenuProps): JSX.Element {
  return (
    <label class="field">
      <span>{label}</span>
      <select value={value ?? ''} onChange={({ currentTarget }) => onChange(currentTarget.value || undefined)}>
        {choices.map(([key, title]) => (
          <option key={key} value={key}>
            {title}
          </option>
        ))}
      </select>
    </label>
  );
}
