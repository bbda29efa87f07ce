import type { JSX } from 'preact';

interface PagerProps {
  /** Where each page after the first starts, up to the one that is shown. */
  readonly trail: readonly number[];
  /** Where the next page starts, if there is one. */
  readonly next: number | undefined;
  readonly isLoading: boolean;
  onChange(trail: readonly number[]): void;
}

export function Pager({ trail, next, isLoading, onChange }: PagerProps): JSX.Element | null {
  if (trail.length === 0 && next === undefined) return null;
  function forward(): void {
    if (next !== undefined && !isLoading) onChange([...trail, next]);
  }
  return (
    <div class="row pager">
      <button type="button" aria-disabled={trail.length === 0} onClick={() => onChange(trail.slice(0, -1))}>
        Previous
      </button>
      <span class="quiet">Page {trail.length + 1}</span>
      <button type="button" aria-disabled={next === undefined} onClick={forward}>
        Next
      </button>
    </div>
  );
}
