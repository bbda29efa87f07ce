import { insertRows } from '@zdir/sql';
import { layoutOf } from '../columns/layout.js';
import { MatchBatch, type Outcome } from '../match/match-batch.js';
import { everyKeyOf } from '../match/match-keys.js';
import { LISTS, OWNED, PERSON } from '../storage/contact-rows.js';
import { Decisions } from '../storage/decisions.js';
import { loadContacts } from '../storage/load-contacts.js';
import { SOURCE_ROW, type Source } from '../storage/source-rows.js';
import { insertPacked } from '../storage/sql/packed-rows.js';
import { replaceRows } from '../storage/sql/row-packer.js';
import type { Step } from '../storage/step.js';
import { ROWS, SOURCES } from '../storage/tables.js';
import { addProblems, firstRowsOf, giveOwnRows } from '../storage/write-rows.js';
import { Batch } from './batch.js';
import type { PreparedBatch } from './batch-builder.js';
import { adoptRow, findEarlier } from './earlier-contacts.js';
import type { ImportTally } from './import-tally.js';
import { findKnownRows } from './known-rows.js';
import { LateIndexes } from './late-indexes.js';
import { applyMended, takeMended } from './mended-rows.js';
import { readAgain } from './read-again.js';
import { sameReason, writeSlots } from './write-slots.js';

/** The rows of a batch that no import has stored. A new contact's id is `firstId` plus its row's place. */
interface NewRows {
  readonly batch: Batch;
  readonly places: readonly number[];
  /** The places of the other rows. */
  readonly known: ReadonlySet<number>;
  readonly firstId: number;
}

const leavingOut = (places: Iterable<number>): Map<number, unknown[] | undefined> =>
  new Map(Array.from(places, (place) => [place, undefined]));

/** Matches and stores batches of rows. Most share no key with anybody, and go in just as the reading thread packed them. */
export class Importer {
  readonly #step: Step;
  readonly #tally: ImportTally;
  readonly #decisions: Decisions;
  readonly #lateIndexes: LateIndexes;
  /** Whether the caller has said how to read the rows. If not, an earlier reading of a row stays. */
  readonly #readsAgain: boolean;
  #source: { key: string; source: Source } | undefined;

  private constructor(
    step: Step,
    tally: ImportTally,
    { decisions, readsAgain }: { decisions: Decisions; readsAgain: boolean },
  ) {
    this.#step = step;
    this.#tally = tally;
    this.#decisions = decisions;
    this.#readsAgain = readsAgain;
    this.#lateIndexes = new LateIndexes(step);
  }

  static async start(step: Step, tally: ImportTally, readsAgain: boolean): Promise<Importer> {
    return new Importer(step, tally, { decisions: await Decisions.read(step.tx), readsAgain });
  }

  async add(prepared: PreparedBatch, file: string | undefined): Promise<void> {
    const step = this.#step;
    const batch = new Batch(prepared, await this.#sourceOf(prepared, file));
    await step.rowIndex.prepare(prepared.rowHashes);
    const known = await findKnownRows(step, batch);
    const rows = this.#readsAgain ? known.readOtherwise : new Map();
    const again = await readAgain(step, batch, { rows, decisions: this.#decisions });
    this.#tally.countKnown(known.places.size, again.places.size);
    this.#tally.countSlots(again.slots);

    const places: number[] = [];
    for (let place = 0; place < batch.size; place++) if (!known.places.has(place)) places.push(place);
    let outcomes = new Map<number, Outcome>();
    if (places.length > 0) {
      await this.#lateIndexes.beforeAdding(places.length);
      const firstId = await step.ids.take('person', batch.size);
      outcomes = await this.#addNew({ batch, places, known: known.places, firstId });
    }
    this.#tally.countNew(batch, places.length, outcomes);
  }

  finish(): Promise<void> {
    return this.#lateIndexes.restore();
  }

  async #sourceOf({ sheet, layout, settings }: PreparedBatch, file: string | undefined): Promise<Source> {
    const key = JSON.stringify([file, sheet, layout, settings]);
    if (this.#source?.key === key) return this.#source.source;
    const step = this.#step;
    const id = await step.ids.take(SOURCES.name);
    await insertRows(step.tx, SOURCES, [
      { id, step_id: step.id, file, sheet, layout, settings: JSON.stringify(settings) },
    ]);
    const source = {
      id,
      step: step.id,
      file,
      sheet,
      settings,
      layout: layout ? layoutOf(JSON.parse(layout)) : undefined,
    };
    this.#source = { key, source };
    return source;
  }

  /** Gives the outcomes of the rows that had to be matched, by place. */
  async #addNew(rows: NewRows): Promise<Map<number, Outcome>> {
    const { batch, places, firstId } = rows;
    const step = this.#step;
    const { index } = step;
    const earlier =
      index.lastEarlierId > 0 ? await findEarlier(index.earlier, batch, places) : new Map<number, number[]>();
    const mended = await takeMended(step, batch, places);
    for (const [place, { personId }] of mended) earlier.set(place, [personId]);
    const doubtful = await this.#storeStrangers(rows, earlier);

    const keys = doubtful.flatMap((place) => everyKeyOf(batch.contact(place)));
    await index.keys.prepare(keys);
    const candidates = [...keys.flatMap((key) => index.keys.find(key)), ...[...earlier.values()].flat()];
    const stored = await loadContacts(step.tx, candidates);
    const older = [...stored.keys()].filter((id) => id < step.firstPersonId);
    const firstRows = await firstRowsOf(step, older);
    const rowless = new Set(older.filter((id) => !firstRows.has(id)));

    const matcher = new MatchBatch(stored.values(), this.#decisions);
    const outcomes = new Map<number, Outcome>();
    for (const place of doubtful) {
      const ids = earlier.get(place);
      const adopted =
        ids &&
        (applyMended(matcher, mended.get(place), batch.row(place).contact) ??
          adoptRow(matcher, batch.row(place), { ids, rowless }));
      outcomes.set(place, adopted ?? matcher.add(batch.contact(place), firstId + place));
    }
    const joined = new Set(Array.from(outcomes.values(), ({ slot }) => slot));
    await giveOwnRows(
      step,
      [...joined].flatMap((slot) => (rowless.has(slot.id) && slot.stored ? slot.stored.contact : [])),
    );
    await this.#storeSourceRows(rows, outcomes);
    const slots = [...matcher.slots.values()];
    await writeSlots(step, slots);
    this.#tally.countSlots(slots);
    return outcomes;
  }

  /** Stores and indexes the rows that share no key with anybody before them. Gives the places of the others. */
  async #storeStrangers(rows: NewRows, earlier: ReadonlyMap<number, unknown>): Promise<number[]> {
    const { batch, places, known, firstId } = rows;
    const { tx, ids, index } = this.#step;
    const { keys, keyEnds, words, wordEnds, tables } = batch.prepared;
    await index.keys.prepare(keys);
    index.keys.fetch(keys);
    const doubtful: number[] = [];
    const doubtfulKeys = new Set<number>();
    for (const place of places) {
      const start = keyEnds[place - 1] ?? 0;
      const end = keyEnds[place] as number;
      let isDoubtful = earlier.has(place);
      for (let at = start; at < end; at++)
        isDoubtful ||= index.keys.has(keys[at] as number) || doubtfulKeys.has(keys[at] as number);
      if (isDoubtful) {
        doubtful.push(place);
        for (const key of keys.subarray(start, end)) doubtfulKeys.add(key);
        continue;
      }
      for (let at = start; at < end; at++) index.keys.add(keys[at] as number, firstId + place);
      index.words.add(firstId + place, words, wordEnds[place - 1] ?? 0, wordEnds[place]);
    }
    await index.words.saveIfFull();
    const leftOut = leavingOut([...known, ...doubtful]);
    await insertPacked(tx, PERSON, replaceRows(tables.person, leftOut), { firstId, ownerBase: firstId });
    for (const list of LISTS) {
      const owned = replaceRows(tables[list], leftOut);
      const placement = { firstId: await ids.take(OWNED[list].table, owned.owners.length), ownerBase: firstId };
      this.#tally.countStored(list, await insertPacked(tx, OWNED[list], owned, placement));
    }
    return doubtful;
  }

  async #storeSourceRows(rows: NewRows, outcomes: ReadonlyMap<number, Outcome>): Promise<void> {
    const { batch, places, known, firstId } = rows;
    const { rowHashes, sourceRows } = batch.prepared;
    const step = this.#step;
    const firstRowId = await step.ids.take(ROWS.name, places.length);
    step.rowIndex.fetch(rowHashes);
    for (const [i, place] of places.entries()) step.rowIndex.add(rowHashes[place] as number, firstRowId + i);
    const changes = leavingOut(known);
    for (const [place, { slot, reason }] of outcomes) {
      changes.set(place, [slot.id - firstId, batch.line(place), batch.typed(place), reason && sameReason(reason)]);
    }
    const placement = { firstId: firstRowId, ownerBase: firstId, firstCell: batch.source.id };
    await insertPacked(step.tx, SOURCE_ROW, replaceRows(sourceRows, changes), placement);
    if (batch.prepared.problems.length === 0) return;
    const rowIds = new Map(places.map((place, i) => [place, firstRowId + i]));
    const problems = batch.prepared.problems.filter(({ place }) => rowIds.has(place));
    await addProblems(
      step,
      problems.map((problem) => ({ ...problem, rowId: rowIds.get(problem.place) as number })),
    );
  }
}
