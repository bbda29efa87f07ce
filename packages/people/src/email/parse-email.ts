import { orThrow, orUndefined, Refusal, refuseInput } from '../refusal.js';

export interface EmailAddress {
  /** The local part as typed, and the domain in lower case. */
  readonly address: string;
  readonly local: string;
  readonly domain: string;
  /** The `Ann Lee` of `Ann Lee <ann@example.com>`. */
  readonly name?: string | undefined;
}

const MAX_LENGTH = 1000;
/** The limits of RFC 5321. */
const MAX_ADDRESS_LENGTH = 254;
const MAX_LOCAL_LENGTH = 64;
/** How nearly every address is typed: bare, in ASCII, and with its domain in lower case. */
const PLAIN = /^[\w+-]+(?:\.[\w+-]+)*@(?:[a-z\d]+(?:-[a-z\d]+)*\.)+[a-z]{2,}$/;
const LOCAL =
  /^(?:[\w!#$%&'*+/=?^`{|}~\u00a1-\uffff-]+(?:\.[\w!#$%&'*+/=?^`{|}~\u00a1-\uffff-]+)*|"(?:[^"\\\r\n]|\\.)*")$/;
const DOMAIN =
  /^(?:[a-z\d\u00a1-\uffff](?:[a-z\d\u00a1-\uffff-]*[a-z\d\u00a1-\uffff])?\.)+[a-z\u00a1-\uffff][a-z\d\u00a1-\uffff-]+$/;

function readEmail(text: string): EmailAddress | Refusal {
  const refusal = refuseInput(text, MAX_LENGTH);
  if (refusal) return refusal;
  if (text.length <= MAX_LOCAL_LENGTH && PLAIN.test(text)) {
    const at = text.indexOf('@');
    return Object.freeze({ address: text, local: text.slice(0, at), domain: text.slice(at + 1), name: undefined });
  }
  const typed = (/[^ -~]/.test(text) ? text.replace(/\p{Cf}/gu, '').replace('＠', '@') : text).trim();
  const [, name, inner = typed] = (typed.endsWith('>') && /^("[^"]*" *|[^<>@]*)<([^<>]*)>$/.exec(typed)) || [];
  const bare = inner.trim().replace(/^mailto:/i, '');
  const at = bare.lastIndexOf('@');
  if (at < 0) return new Refusal('it has no @');
  const local = bare.slice(0, at);
  const domain = bare.slice(at + 1).toLowerCase();
  if (bare.length > MAX_ADDRESS_LENGTH || local.length > MAX_LOCAL_LENGTH)
    return new Refusal('it is longer than an address may be');
  if (!LOCAL.test(local)) return new Refusal('what stands before the @ is no mailbox name');
  if (!DOMAIN.test(domain)) return new Refusal('what follows the @ is no domain, such as example.com');
  return Object.freeze({
    address: `${local}@${domain}`,
    local,
    domain,
    name: name?.trim().replace(/^"(.*)"$/, '$1') || undefined,
  });
}

/**
 * Reads one address: bare, with a display name, or as a `mailto:` link. It checks the form only, and sends nothing.
 *
 * ```ts
 * import { parseEmail } from '@zdir/people';
 *
 * parseEmail('Ann Lee <ann@Example.COM>').address; // => 'ann@example.com'
 * ```
 *
 * @throws `INVALID_FORMAT` if the text is no address, and `LIMIT_EXCEEDED` above 1,000 characters.
 */
export function parseEmail(text: string): EmailAddress {
  return orThrow(readEmail(text), 'e-mail address', text);
}

/** As `parseEmail`, but gives `undefined` for a text that it cannot read. */
export function tryParseEmail(text: string): EmailAddress | undefined {
  return orUndefined(readEmail(text));
}
