declare function load(): {
  library: typeof import('./libphonenumber-browser.js');
  metadata: import('libphonenumber-js/core').MetadataJson;
};
export = load;
