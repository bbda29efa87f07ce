import type { PostalAddress } from '@zdir/address';
import type { Person } from '@zdir/people';

export interface Contact {
  readonly person: Person;
  readonly addresses: readonly PostalAddress[];
}
