import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { bySpelling, findDuplicates } from './index.js';

/** Checks known answers on this machine, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('match')
    .check('a typo is found, and a veto is obeyed', async () => {
      const wines = [
        ['barolo', 'cask 7', '2016'],
        ['barloo', 'cask 7', '2016'],
        ['barolo', 'cask 7', '2019'],
      ];
      const { groups } = await findDuplicates(wines, {
        fields: {
          name: { value: ([name]) => name, comparison: bySpelling, chance: 1e-3 },
          cask: { value: ([, cask]) => cask, chance: 1e-5 },
          year: { value: ([, , year]) => year, chance: 0.05, vetoes: ['different'] },
        },
        keys: ([, cask]) => [cask],
      });
      if (JSON.stringify(groups) !== '[[0,1]]') throw new Error(`The groups are ${JSON.stringify(groups)}`);
    })
    .validate(options);
}
