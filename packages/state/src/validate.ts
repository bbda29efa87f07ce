import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { StateMachine } from './state-machine.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('state')
    .check('a run reaches the final state', async () => {
      let turns = 0;
      const machine = new StateMachine({
        transitions: { turning: ['turning', 'stopped'], stopped: [] },
        initial: 'turning',
        handlers: { turning: () => (++turns < 3 ? 'turning' : 'stopped') },
      });
      assert.deepEqual([await machine.run(), turns], ['stopped', 3]);
    })
    .check('the table is obeyed', () => {
      const machine = new StateMachine({ transitions: { a: [], b: [] }, initial: 'a' });
      assert.throws(() => machine.moveTo('b'), { code: 'ILLEGAL_TRANSITION' });
      assert.deepEqual(machine.unreachableStates(), ['b']);
    })
    .validate(options);
}
