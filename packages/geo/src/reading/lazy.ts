/** Defers `make` to the first call, and keeps its result. */
export function lazy<Value extends object | string>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}
