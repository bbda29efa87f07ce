import type { Property } from './property.js';

/** Types that tell no value from another. */
const SILENT_TYPE =
  /^(?:pref|voice|internet|postal|parcel|dom|intl|quoted-printable|[78]bit|base64|(?:image\/)?(?:jpe?g|png|gif))$/i;
/** Parameters that say which service a value belongs to, or what kind it is. */
const TELLING_PARAMETERS = [
  'X-SERVICE-TYPE',
  'SERVICE-TYPE',
  'X-USER',
  'X-USERID',
  'X-DISPLAYNAME',
  'X-APPLE-OMIT-YEAR',
];

/** Stands among a value's kept parameters for the label that Apple writes on a line of its own. */
export const LABEL_PARAMETER = 'X-ABLABEL';

export const tellingTypes = ({ types }: Property): string[] => types.filter((type) => !SILENT_TYPE.test(type));

/** Standard types in lower case, and the user's own as they were typed. */
export function labelOfTypes(property: Property): string | undefined {
  const words = tellingTypes(property).map((type) => (/^x-/i.test(type) ? type.slice(2) : type.toLowerCase()));
  return [...new Set(words)].join(' ') || undefined;
}

/** Apple's labels, by the group that each belongs to. */
export function groupLabelsOf(properties: readonly Property[]): Map<string | undefined, string> {
  const labels = properties.filter(({ name, group, value }) => group && name === 'X-ABLABEL' && value.trim());
  return new Map(labels.map(({ group, value }) => [group, value.replace(/^_\$!<(.*)>!\$_$/, '$1')]));
}

/** The parameters to keep with a value that goes to `extra`, as a card writes them. */
export function keptParameters(property: Property, label?: string): string | undefined {
  const pairs = [
    ['TYPE', tellingTypes(property).join(',')],
    ...TELLING_PARAMETERS.map((name) => [name, property.parameters.get(name)]),
    [LABEL_PARAMETER, label],
  ];
  const written = pairs.flatMap(([name, value]) => (value ? `${name}=${value.replace(/[\s";:^]+/g, ' ').trim()}` : []));
  return written.join(';') || undefined;
}
