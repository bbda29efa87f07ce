import { commonFlagsAt, dashed, databaseFlagsAt, ownFlagsAt, standardFlagsAt } from '../command-line/flags.js';
import { commandAt, commandsAt, descend, HELP_COMMAND, type Route } from '../command-line/route.js';

export interface Offer {
  readonly word: string;
  readonly description: string;
}

/** What may be typed after one command. A script follows the words so far from place to place, starting at 0. */
export interface Place {
  readonly id: number;
  /** The place that each subcommand leads to. */
  readonly next: Map<string, number>;
  /** Every way to type a flag that takes a value, with the values to offer. With none, the shell offers files. */
  readonly valued: readonly { readonly spellings: readonly string[]; readonly offers: readonly Offer[] }[];
  readonly flags: readonly Offer[];
  /** What to offer for the argument at a position, from 0, or at all the remaining ones. */
  readonly positions: readonly { readonly position: number | 'rest'; readonly offers: readonly Offer[] }[];
}

const offersOf = (choices: readonly string[] = []): Offer[] => choices.map((word) => ({ word, description: '' }));
const oneLine = (text = ''): string => text.replace(/\s+/g, ' ');

function positionsAt(route: Route): Place['positions'] {
  const commands = [...commandsAt(route)].map(([word, { summary }]) => ({ word, description: oneLine(summary) }));
  if (commands.length > 0) return [{ position: 'rest', offers: commands }];
  return Object.values(commandAt(route).arguments ?? {}).map(({ multiple, choices }, index) => ({
    position: multiple ? 'rest' : index,
    offers: offersOf(choices),
  }));
}

function placeAt(route: Route, id: number): Place {
  const valued = [...ownFlagsAt(route), ...standardFlagsAt(route)]
    .filter(({ spec }) => spec.type !== 'boolean')
    .map(({ spellings, spec }) => ({
      spellings: spellings.flatMap((spelling) => [`-${spelling}`, `--${spelling}`]),
      offers: offersOf(spec.choices),
    }));
  const flags = [...ownFlagsAt(route), ...databaseFlagsAt(route), ...commonFlagsAt(route)].flatMap(
    ({ spellings, spec }) => spellings.map((word) => ({ word: dashed(word), description: oneLine(spec.description) })),
  );
  return { id, next: new Map(), valued, flags, positions: positionsAt(route) };
}

/** A place for the program and for each of its commands. */
export function placesOf(program: Route): Place[] {
  const places: Place[] = [];
  function visit(route: Route): number {
    const place = placeAt(route, places.length);
    places.push(place);
    for (const [name, command] of commandsAt(route)) {
      // `help` is followed by the same commands as the program is.
      place.next.set(name, command === HELP_COMMAND ? place.id : visit(descend(route, name)));
    }
    return place.id;
  }
  visit(program);
  return places;
}
