import { type Command, type Context, defineCommand } from '@zdir/testdriver';
import { printJsonLines } from '../../output/pieces.js';
import { counted } from '../../output/record.js';
import { printable, printTable } from '../../output/table.js';
import { printContacts } from './find.js';
import { namingFlags } from './flag-names.js';
import { openStored, readIds, warnerOf } from './open.js';

const IDS = { id: { description: "The contacts' ids", multiple: true } } as const;

const stepOptions = ({ dry, signal }: Context): Pick<Context, 'dry' | 'signal'> => ({ dry, signal });

export const merge: Command = defineCommand({
  summary: 'Make one contact of several',
  description: 'It keeps every value and the oldest id. "undo" or "split" takes it back.',
  arguments: IDS,
  async run(context) {
    const ids = readIds(context.args.id);
    const { mergeContacts } = await import('@zdir/contacts');
    const contact = await mergeContacts(await openStored(context), ids, stepOptions(context));
    context.log.info(`${context.dry ? 'Would merge' : 'Merged'} ${ids.join(', ')} into contact ${contact.id}.`);
    await printContacts(context, [contact]);
  },
});

export const keepApart: Command = defineCommand({
  summary: 'Say that some contacts are different people',
  description: 'No import or dedupe will join them, or ask about them again.',
  arguments: IDS,
  async run(context) {
    const { dry, json, print } = context;
    const given = readIds(context.args.id);
    const contacts = await import('@zdir/contacts');
    const ids = await contacts.keepApart(await openStored(context), given, stepOptions(context));
    print(
      json ? JSON.stringify({ apart: ids, dry }) : `Contacts ${ids.join(', ')} ${dry ? 'would' : 'will'} stay apart.`,
    );
  },
});

export const split: Command = defineCommand({
  summary: 'Make a contact of each of its rows again, and keep them apart',
  arguments: { id: { description: "The contact's id" } },
  async run(context) {
    const [id] = readIds([context.args.id]) as [number];
    const { splitContact } = await import('@zdir/contacts');
    const parts = await splitContact(await openStored(context), id, stepOptions(context));
    context.log.info(`${context.dry ? 'Would split' : 'Split'} contact ${id} into ${parts.length}.`);
    await printContacts(context, parts);
  },
});

export const remove: Command = defineCommand({
  summary: 'Erase contacts for good',
  description: 'Their source rows and history go too, so "undo" cannot bring them back.',
  arguments: IDS,
  async run(context) {
    const { dry, json, print } = context;
    const ids = readIds(context.args.id);
    const { removeContacts } = await import('@zdir/contacts');
    const options = { ...stepOptions(context), onWarning: warnerOf(context) };
    const removed = await removeContacts(await openStored(context), ids, options);
    const text = `${dry ? 'Would remove' : 'Removed'} ${counted(removed.length, 'contact')} for good: ${removed.join(', ')}.`;
    print(json ? JSON.stringify({ removed, dry }) : text);
  },
});

export const history: Command = defineCommand({
  summary: 'List the steps taken, the last first',
  options: { limit: { type: 'integer', min: 1, value: 'N', description: 'Show at most this many' } },
  async run(context) {
    const { listHistory } = await import('@zdir/contacts');
    const steps = await listHistory(await openStored(context), { limit: context.options.limit });
    if (context.json) return printJsonLines(context, steps);
    const rows = steps.map(({ id, time, summary }) => [String(id), time.slice(0, 16).replace('T', ' '), summary]);
    if ((await printTable(context, ['Step', 'Time (UTC)', 'What'], rows)) === 0) context.log.info('No steps yet.');
  },
});

export const undo: Command = defineCommand({
  summary: 'Take back the last import, dedupe, merge, split, decision or edit',
  arguments: {
    step: { description: 'Its number in the history. It is needed only to pass over a removal', optional: true },
  },
  options: {
    force: { type: 'boolean', aliases: ['f'], description: "Go on even if another program's later change is lost" },
  },
  async run(context) {
    const { args, options, dry, json, print } = context;
    const [step] = readIds(args.step === undefined ? [] : [args.step]);
    const contacts = await import('@zdir/contacts');
    const db = await openStored(context);
    const undone = await namingFlags(() =>
      contacts.undo(db, { ...stepOptions(context), step, overwrite: options.force }),
    );
    const text = `${dry ? 'Would take' : 'Took'} back step ${undone.id}: ${printable(undone.summary)}.`;
    print(json ? JSON.stringify({ ...undone, dry }) : text);
  },
});
