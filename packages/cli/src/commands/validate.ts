import { type Command, defineCommand, exitCodeOf } from '@zdir/testdriver';

const PACKAGES = {
  testdriver: () => import('@zdir/testdriver/validate'),
  core: () => import('@zdir/core/validate'),
  time: () => import('@zdir/time/validate'),
  sql: () => import('@zdir/sql/validate'),
  people: () => import('@zdir/people/validate'),
  address: () => import('@zdir/address/validate'),
  contacts: () => import('@zdir/contacts/validate'),
  cli: () => import('../validate.js'),
};

export const validate: Command = defineCommand({
  summary: "Run each package's self-check",
  async run({ volume, json, dry, nonstop, stdout }) {
    let code = 0;
    for (const load of Object.values(PACKAGES)) {
      const { status } = await (await load()).validate({ volume, json, dry, nonstop, stdout });
      code ||= exitCodeOf(status);
    }
    return code;
  },
});
