import load from './libphonenumber.cjs';

let library: ReturnType<typeof load> | undefined;

/** libphonenumber-js, loaded on first use. */
export function worldPlans(): ReturnType<typeof load> {
  library ??= load();
  return library;
}
