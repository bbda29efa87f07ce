import { censor } from '../storage/censor.js';
import { contactsOf, type RawPage } from '../storage/load-contacts.js';

export interface PageLines {
  readonly text: string;
  readonly warnings: readonly string[];
}

/** A line of JSON for each contact of a page. */
export function pageLines(page: RawPage, withSocialSecurityNumbers: boolean | undefined): PageLines {
  const warnings: string[] = [];
  const onWarning = (message: string): void => void warnings.push(message);
  const shown = censor({ withSocialSecurityNumbers, onWarning });
  const lines = contactsOf(page, onWarning).map(({ contact }) => JSON.stringify(shown(contact)));
  lines.push('');
  return { text: lines.join('\n'), warnings };
}
