import { BASH } from './bash.js';
import { casesOf, type Dialect, functionName } from './cases.js';
import type { Offer, Place } from './places.js';

/** `_describe` takes a word and its description with a colon between them. */
function entry({ word, description }: Offer): string {
  const escaped = word.replace(/[\\:]/g, '\\$&');
  return BASH.quote(description ? `${escaped}:${description}` : escaped);
}

const ZSH: Dialect = { ...BASH, offer: (offers) => `offers=(${offers.map(entry).join(' ')})` };

/** The script works both when it is evaluated and when it is saved in a folder of `fpath`. */
export function zshScript(name: string, places: readonly Place[]): string {
  const { walk, offer } = casesOf(places, ZSH);
  return `#compdef ${name}
# To install, add this line to ~/.zshrc, after compinit:
#   eval "$(${name} --completion zsh)"
${functionName(name)}() {
  local place=0 position=0 flag= word subject current=\${words[CURRENT]}
  local -a offers
  for word in "\${(@)words[2,CURRENT-1]}"; do
    if [[ -n $flag ]]; then
      flag=
      continue
    fi
    case "$place:$word" in
      ${walk}
      *:-?*) ;;
      *) position=$((position + 1)) ;;
    esac
  done
  if [[ $current == -*=* ]]; then
    flag=\${current%%=*}
    compset -P 1 '*='
  fi
  subject=at$position
  [[ $current == -* ]] && subject=-
  [[ -n $flag ]] && subject=$flag
  case "$place:$subject" in
    ${offer}
  esac
  if (( $#offers )); then _describe value offers; else _files; fi
}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then
  ${functionName(name)} "$@"
else
  (( $+functions[compdef] )) || { autoload -Uz compinit && compinit }
  compdef ${functionName(name)} ${ZSH.quote(name)}
fi`;
}
