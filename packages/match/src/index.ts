export { byCode, byDate, bySpelling, byText, byWords } from './compare/comparisons.js';
export type { Evidence, PairExplanation } from './decide/explain.js';
export type { Pair } from './decide/questions.js';
export { checkVetoes, type Veto } from './decide/vetoes.js';
export {
  type DuplicateOptions,
  type Duplicates,
  findDuplicates,
  type MatchOptions,
  type Records,
} from './find-duplicates.js';
export { type Links, linkLists } from './link-lists.js';
export type { Comparison, Field, FieldValues, Level, Model, Rival, Values } from './model.js';
