export type { ErrorCode } from './error-code.js';
export { formatParameters, parseParameters, tryParseParameters } from './parameters.js';
export { ZError, type ZErrorOptions } from './z-error.js';
