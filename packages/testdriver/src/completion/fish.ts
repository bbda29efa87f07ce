import { casesOf, type Dialect, functionName } from './cases.js';
import type { Place } from './places.js';

const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

const FISH: Dialect = {
  quote,
  startingWith: (prefix) => quote(`${prefix}*`),
  branch: (patterns, statement) => `case ${patterns.join(' ')}; ${statement}`,
  assign: (variable, value) => `set ${variable} ${value}`,
  offer: (offers) => `set offers ${offers.map((o) => `${quote(o.word)}\\t${quote(o.description)}`).join(' ')}`,
};

export function fishScript(name: string, places: readonly Place[]): string {
  const { walk, offer } = casesOf(places, FISH);
  return `# To install, run this once:
#   ${name} --completion fish > ~/.config/fish/completions/${name}.fish
function ${functionName(name)}
  set -l place 0
  set -l position 0
  set -l flag
  set -l offers
  set -l prefix ''
  set -l current (commandline -ct)
  set -l words (commandline -opc)
  set -e words[1]
  for word in $words
    if test -n "$flag"
      set flag
      continue
    end
    switch "$place:$word"
      ${walk}
      case '*:-*'; test "$word" = -; and set position (math $position + 1)
      case '*'; set position (math $position + 1)
    end
  end
  if string match -q -- '-*=*' "$current"
    set flag (string split -m 1 = -- "$current")[1]
    set prefix "$flag="
  end
  set -l subject at$position
  string match -q -- '-*' "$current"; and set subject -
  test -n "$flag"; and set subject $flag
  switch "$place:$subject"
    ${offer}
  end
  set -q offers[1]; or set offers (__fish_complete_path (string sub -s (math (string length -- "$prefix") + 1) -- "$current"))
  printf '%s\\n' $prefix$offers
end
complete -c ${quote(name)} -f -a '(${functionName(name)})'`;
}
