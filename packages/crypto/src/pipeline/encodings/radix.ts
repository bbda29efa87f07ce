import { asBuffer, reading } from '../../bytes/byte-reader.js';
import { type Codec, notEncoded } from './codec.js';

const WIDTH = 64;

/** `group` characters make whole bytes. Node's own decoders skip what they do not understand, so each part is encoded back and compared. */
function radixCodec(name: 'base64' | 'hex', group: number, lineBytes: number): Codec {
  return {
    encode: (bytes, wrap) =>
      reading(bytes, async function* (reader) {
        for await (const part of reader.rest(lineBytes)) {
          const text = part.toString(name);
          yield Buffer.from(wrap ? text.replace(new RegExp(`.{1,${WIDTH}}`, 'g'), '$&\n') : text, 'latin1');
        }
      }),
    async *decode(source) {
      let held = '';
      let padded = false;
      for await (const chunk of source) {
        const text =
          held +
          asBuffer(chunk)
            .toString('latin1')
            .replace(/[ \t\r\n]+/g, '');
        const whole = text.slice(0, text.length - (text.length % group));
        const bytes = Buffer.from(whole, name);
        if ((padded && text) || bytes.toString(name) !== (name === 'hex' ? whole.toLowerCase() : whole))
          throw notEncoded(name);
        padded ||= whole.endsWith('=');
        held = text.slice(whole.length);
        yield bytes;
      }
      if (held) throw notEncoded(name);
    },
  };
}

export const base64: Codec = /* @__PURE__ */ radixCodec('base64', 4, 48);
export const hex: Codec = /* @__PURE__ */ radixCodec('hex', 2, 32);
