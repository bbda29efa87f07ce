declare function load(): typeof import('jschardet');
export = load;
