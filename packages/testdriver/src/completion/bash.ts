import { casesOf, type Dialect, functionName } from './cases.js';
import type { Place } from './places.js';

const quote = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

export const BASH: Dialect = {
  quote,
  startingWith: (prefix) => `${prefix}*`,
  branch: (patterns, statement) => `${patterns.join('|')}) ${statement} ;;`,
  assign: (variable, value) => `${variable}=${value}`,
  offer: (offers) => `offers=(${offers.map(({ word }) => quote(word)).join(' ')})`,
};

/** Bash splits `--format=csv` into three words. When nothing is offered, `-o default` completes file names. */
export function bashScript(name: string, places: readonly Place[]): string {
  const { walk, offer } = casesOf(places, BASH);
  return `# To install, add this line to ~/.bashrc:
#   eval "$(${name} --completion bash)"
${functionName(name)}() {
  local place=0 position=0 flag= word subject current=\${COMP_WORDS[COMP_CWORD]}
  local -a offers=()
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ -n $flag ]]; then
      [[ $word == = ]] || flag=
      continue
    fi
    case "$place:$word" in
      ${walk}
      *:-?*) ;;
      *) position=$((position + 1)) ;;
    esac
  done
  subject=at$position
  [[ $current == -* ]] && subject=-
  [[ -n $flag ]] && subject=$flag
  [[ -n $flag && $current == = ]] && current=
  case "$place:$subject" in
    ${offer}
  esac
  COMPREPLY=()
  for word in "\${offers[@]}"; do
    [[ $word == "$current"* ]] && printf -v word %q "$word" && COMPREPLY+=("$word")
  done
  return 0
}
complete -o default -F ${functionName(name)} ${quote(name)}`;
}
