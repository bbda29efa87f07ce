import type { ComponentChildren, JSX } from 'preact';
import type { Action } from '../hooks.js';

export function Alert({ text }: { text: string | undefined }): JSX.Element | null {
  if (!text) return null;
  return (
    <p class="message error" role="alert">
      {text}
    </p>
  );
}

/** What an action did, or why it could not. */
export function Outcome({ of }: { of: Action }): JSX.Element {
  return (
    <>
      <Alert text={of.error} />
      <div role="status">{of.notice && <p class="message done">{of.notice}</p>}</div>
    </>
  );
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): JSX.Element {
  return (
    <div class="card empty">
      <h2>{title}</h2>
      {children}
    </div>
  );
}
