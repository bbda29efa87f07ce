import { convert } from '../command-line/convert.js';
import { type Route, SHELLS } from '../command-line/route.js';
import { bashScript } from './bash.js';
import { fishScript } from './fish.js';
import { placesOf } from './places.js';
import { zshScript } from './zsh.js';

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** A script that holds the whole declaration, so that the Tab key never has to start the program. */
export function completionScript(program: Route, shell: string): string {
  const known = convert(shell, { choices: SHELLS }, 'SHELL') as keyof typeof SCRIPTS;
  return SCRIPTS[known](program.names[0] as string, placesOf(program));
}
