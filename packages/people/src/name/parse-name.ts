import { ZError } from '@zdir/core';

export interface Name {
  readonly prefix?: string;
  readonly first?: string;
  readonly middle?: string;
  readonly last?: string;
  readonly suffix?: string;
  readonly nickname?: string;
}

const TITLE = /^(mr|mrs|ms|miss|dr|prof|rev|pres)\.?$/i;
const SUFFIX = /^(jr|sr|ii|iii|iv|esq|phd|md)\.?$/i;
const PARTICLE = /^(van|von|de|der|den|la|del)$/i;

/** Splits a name written first name first, or last name first with a comma. */
export function parseName(text: string): Name {
  const nickname = /["(]([^"()]+)[")]/.exec(text);
  const suffixes: string[] = [];
  const groups = text
    .replace(nickname?.[0] ?? '', '')
    .split(',')
    .map((group) => group.split(/\s+/).filter((word) => word && !(SUFFIX.test(word) && suffixes.push(word))))
    .filter((group) => group.length > 0);
  const words = groups.length > 1 ? groups.slice(1).flat() : groups[0];
  if (!words) throw new ZError('INVALID_FORMAT', `Cannot parse name ${ZError.quote(text)}: it has no words`);
  const prefix = TITLE.test(words[0] ?? '') ? words.shift() : undefined;
  const particle = words.findIndex((word, i) => i > 0 && PARTICLE.test(word));
  const last = groups.length > 1 ? groups[0] : words.splice(particle > 0 ? particle : -1);
  const join = (part: string[] = []): string | undefined => part.join(' ') || undefined;
  return {
    prefix,
    first: words[0],
    middle: join(words.slice(1)),
    last: join(last),
    suffix: join(suffixes),
    nickname: nickname?.[1],
  };
}
