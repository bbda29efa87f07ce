import type { LandmarkCode } from '../../src/landmark-code.js';
import type { Downloads } from '../downloads.js';
import { tidy } from './names.js';

/** An N-Quads statement that gives a feature code's English label or definition. */
const STATEMENT = /^<[^>]+#([A-Z]\.\w+)> <[^>]+#(prefLabel|definition)> ("(?:[^"\\]|\\.)*")@en /gm;

export function makeLandmarkCodes(downloads: Downloads): LandmarkCode[] {
  const names = new Map<string, string>();
  const descriptions = new Map<string, string>();
  for (const [, fullCode = '', property, literal = ''] of downloads
    .text('@vocabulary/gn', 'gn.nq')
    .matchAll(STATEMENT)) {
    (property === 'prefLabel' ? names : descriptions).set(fullCode, tidy(JSON.parse(literal)));
  }
  return [...names].map(([fullCode, name]) => ({
    fullCode,
    category: fullCode.charAt(0),
    code: fullCode.slice(2),
    name,
    description: descriptions.get(fullCode) || undefined,
  }));
}
