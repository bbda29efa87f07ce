import { type Command, defineCommand, exitCodeOf } from '@zdir/testdriver';

const PACKAGES = {
  testdriver: () => import('@zdir/testdriver/validate'),
  core: () => import('@zdir/core/validate'),
  math: () => import('@zdir/math/validate'),
  state: () => import('@zdir/state/validate'),
  time: () => import('@zdir/time/validate'),
  strings: () => import('@zdir/strings/validate'),
  geo: () => import('@zdir/geo/validate'),
  os: () => import('@zdir/os/validate'),
  sql: () => import('@zdir/sql/validate'),
  match: () => import('@zdir/match/validate'),
  people: () => import('@zdir/people/validate'),
  address: () => import('@zdir/address/validate'),
  fs: () => import('@zdir/fs/validate'),
  crypto: () => import('@zdir/crypto/validate'),
  contacts: () => import('@zdir/contacts/validate'),
  web: () => import('@zdir/web/validate'),
  cli: () => import('../validate.js'),
};

const NAMES = Object.keys(PACKAGES) as (keyof typeof PACKAGES)[];

export const validate: Command = defineCommand({
  summary: "Run each package's self-check",
  description: 'The exit code is 0 if all passed, 1 if any failed, and else that of the first other result.',
  arguments: { package: { description: 'Only these', choices: NAMES, multiple: true, optional: true } },
  async run({ args, volume, json, dry, nonstop, stdout }) {
    const codes: number[] = [];
    for (const name of args.package.length > 0 ? args.package : NAMES) {
      const { status } = await (await PACKAGES[name]()).validate({ volume, json, dry, nonstop, stdout });
      codes.push(exitCodeOf(status));
    }
    return codes.includes(1) ? 1 : (codes.find(Boolean) ?? 0);
  },
});
