// A bundler keeps all of a library that is required, so a browser's bundle requires only these parts of it.
export {
  findPhoneNumbersInText,
  isSupportedCountry,
  Metadata,
  parsePhoneNumberFromString,
} from 'libphonenumber-js/core/es6';
