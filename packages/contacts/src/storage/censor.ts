import { type StoredContact, UNREAD_SSN } from '../contact.js';

export interface ListOptions {
  /** Give out social security numbers, which are otherwise left out. */
  readonly withSocialSecurityNumbers?: boolean | undefined;
  /** Told once if any were left out, and of each stored value that cannot be read. */
  readonly onWarning?: ((message: string) => void) | undefined;
  readonly signal?: AbortSignal | undefined;
}

export const NUMBERS_LEFT_OUT =
  'Social security numbers were left out; the option withSocialSecurityNumbers includes them.';

/** Gives the function that makes a stored contact fit to hand out. */
export function censor({
  withSocialSecurityNumbers,
  onWarning,
}: ListOptions): (contact: StoredContact) => StoredContact {
  let warn = onWarning;
  return (contact) => {
    if (withSocialSecurityNumbers || !(contact.socialSecurityNumber ?? contact.extra[UNREAD_SSN])) return contact;
    warn?.(NUMBERS_LEFT_OUT);
    warn = undefined;
    const extra = Object.fromEntries(
      Object.entries(contact.extra).filter(([header]) => !header.startsWith(UNREAD_SSN)),
    );
    return { ...contact, socialSecurityNumber: undefined, extra };
  };
}
