import { foldText } from '@zdir/strings';

/** The key of a number or code such as `4-B`. Digits that a sign separates stay apart, so `1-23` is not `12-3`. */
export function idKey(id: string | undefined): string {
  if (id === undefined || /^\d+$/.test(id)) return id ?? '';
  return id
    .split(/(?<=\d)[^\p{L}\d]+(?=\d)/u)
    .map(foldText)
    .join('-');
}
