declare function load(): {
  library: typeof import('libphonenumber-js/core');
  metadata: import('libphonenumber-js/core').MetadataJson;
};
export = load;
