export {
  type DecodedStream,
  type DecodeOptions,
  decodeStream,
  decodeText,
  detectEncoding,
} from './decode/decode-text.js';
