declare function load(): typeof import('libphonenumber-js/max');
export = load;
