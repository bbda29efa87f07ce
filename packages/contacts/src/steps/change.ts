import type { StoredContact } from '../contact.js';
import { censor, type ListOptions } from '../storage/censor.js';
import { requireContact } from '../storage/require-contacts.js';
import type { StepOptions } from '../storage/run-step.js';
import type { Step } from '../storage/step.js';

export interface ChangeOptions extends StepOptions, ListOptions {}

/** A contact as a step has left it, fit to hand out. */
export async function showOne(step: Step, id: number, options: ListOptions): Promise<StoredContact> {
  return censor(options)((await requireContact(step.tx, id)).contact);
}
