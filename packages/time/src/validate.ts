import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { monthName } from './names.js';
import { Time } from './time.js';

/** Checks known answers, and this machine's clock, zones and locales, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('time')
    .check('parsing', () => {
      assert.equal(Time.parse('Jan 17, 1981 2:01pm').toISO(), '1981-01-17T14:01:00');
      assert.equal(Time.tryParse('2/30/2020'), undefined);
    })
    .check('the calendar', () => {
      assert.equal(Time.parse('2024-01-31').plus({ months: 1 }).toISO(), '2024-02-29');
      assert.equal(Time.parse('1969-07-20').dayOfWeek, 0);
    })
    .check('time zone data', () => {
      const autumn = Time.parse('2020-10-24 00:00').inZone('Europe/London');
      assert.equal(autumn.plus({ days: 2 }).toISO(), '2020-10-26T00:00:00Z');
    })
    .check('locale data', (t) => {
      if (Intl.DateTimeFormat.supportedLocalesOf('fr').length === 0) t.notPossible('this Node has only English');
      assert.equal(monthName(8, { locale: 'fr' }), 'août');
    })
    .check('the clock', (t) => {
      if (Time.now().year < 2020) t.misconfigured(`the clock is not set: it shows ${Time.now()}`);
    })
    .validate(options);
}
