import assert from 'node:assert/strict';
import { TestDriver, type ValidateOptions, type Validation } from '@zdir/testdriver';
import { decodeText } from './decode/decode-text.js';
import { NamedString } from './named/named-string.js';
import { numberToWords } from './numbers/number-to-words.js';
import { wordsToNumber } from './numbers/words-to-number.js';
import { splitSentences } from './sentences/split-sentences.js';
import { findAnyCase } from './text/find-any-case.js';

/** Checks known answers, and this machine's Unicode data and decoders, in under a second. */
export function validate(options?: ValidateOptions): Promise<Validation> {
  return new TestDriver('strings')
    .check('number words', () => {
      assert.equal(numberToWords(1524), 'one thousand five hundred twenty four');
      assert.equal(wordsToNumber('seventy-five hundred'), 7500);
    })
    .check('sentences', () => {
      assert.deepEqual(splitSentences('Dr. Lee is in. Ask her.'), ['Dr. Lee is in. ', 'Ask her.']);
    })
    .check('named strings', () => {
      assert.equal(NamedString.parse('<Z name=a>&ldquo&replace00&rdquo</Z>').format('&amp'), '“&amp”');
    })
    .check('Unicode case data', () => {
      assert.deepEqual(findAnyCase('İ Straße', 'STRASSE'), { index: 2, length: 6 });
    })
    .check('detecting encodings', () => {
      assert.equal(decodeText(Uint8Array.of(0xe2, 0x82, 0xac)), '€');
      assert.equal(decodeText(Uint8Array.of(0x80)), '€');
      assert.equal(decodeText(Uint8Array.of(0, 0x35, 0, 0xe9)), '5é');
    })
    .check('named code pages', () => {
      assert.equal(decodeText(Uint8Array.of(0xa3), { encoding: 'windows-1250' }), 'Ł');
      assert.equal(decodeText(Uint8Array.of(0x93, 0xfa), { encoding: 'shift_jis' }), '日');
    })
    .validate(options);
}
