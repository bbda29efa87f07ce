export {
  fromCString,
  fromPascalString,
  type StringBytesOptions,
  toCString,
  toPascalString,
} from './bytes/string-bytes.js';
export {
  type DecodedStream,
  type DecodeOptions,
  decodeStream,
  decodeText,
  detectEncoding,
  guessEncoding,
} from './decode/decode-text.js';
export type { EncodingGuess } from './decode/guess-code-page.js';
export { NamedString, type ParameterValue } from './named/named-string.js';
export { StringDictionary } from './named/string-dictionary.js';
export { type NumberToWordsOptions, numberToWords } from './numbers/number-to-words.js';
export { ordinal, ordinalSuffix } from './numbers/ordinal.js';
export {
  type NumberForms,
  tryWordsToNumber,
  type WordsToNumberOptions,
  wordsToNumber,
} from './numbers/words-to-number.js';
export { type BreakOffOptions, type BrokenOffText, breakOffSentences } from './sentences/break-off-sentences.js';
export { splitSentences } from './sentences/split-sentences.js';
export { editDistance } from './similar/edit-distance.js';
export { jaroWinkler } from './similar/jaro-winkler.js';
export { countWords } from './text/count-words.js';
export { type FieldAtOptions, fieldAt } from './text/field-at.js';
export { type FindAnyCaseOptions, findAnyCase, type TextMatch } from './text/find-any-case.js';
export { foldText, foldWords } from './text/fold-text.js';
export { extractMatches, removeMatches } from './text/matches.js';
export { type SquishLinesOptions, squishLines } from './text/squish-lines.js';
export { type StripLeadingOptions, stripLeading } from './text/strip-leading.js';
