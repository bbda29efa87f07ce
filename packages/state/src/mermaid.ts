/** A Mermaid state diagram. States get numbered ids, since a name may be a keyword or hold any character. */
export function toMermaid(table: ReadonlyMap<string, ReadonlySet<string>>, initial: string): string {
  const ids = new Map([...table.keys()].map((state, index) => [state, `s${index}`]));
  const label = (state: string): string => state.replace(/[^\p{L}\p{N} _-]/gu, (c) => `#${c.codePointAt(0)};`) || ' ';
  const names = [...ids].map(([state, id]) => `state "${label(state)}" as ${id}`);
  const arrows = [...table].flatMap(([from, exits]) =>
    (exits.size === 0 ? ['[*]'] : [...exits].map((to) => ids.get(to))).map((to) => `${ids.get(from)} --> ${to}`),
  );
  return ['stateDiagram-v2', ...names, `[*] --> ${ids.get(initial)}`, ...arrows].join('\n  ');
}
