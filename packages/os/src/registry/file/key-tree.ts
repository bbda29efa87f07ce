import type { Change, KeyContents } from '../backend.js';
import { foldName, type KeyPath } from '../key-path.js';
import type { RawValue } from '../value.js';

interface Node {
  readonly name: string;
  readonly values: Map<string, { readonly name: string; readonly raw: RawValue }>;
  readonly children: Map<string, Node>;
}

const newNode = (name: string): Node => ({ name, values: new Map(), children: new Map() });

/** What importing some changes into an empty registry comes to. */
export class KeyTree {
  readonly #top = newNode('');

  constructor(changes: readonly Change[]) {
    for (const change of changes) this.#apply(change);
  }

  /** A root always exists. */
  read(path: KeyPath): KeyContents | undefined {
    const node = this.#find(path) ?? (path.length === 1 ? newNode('') : undefined);
    return node && { keys: [...node.children.values()].map(({ name }) => name), values: node.values };
  }

  #find(path: KeyPath): Node | undefined {
    return path.reduce<Node | undefined>((at, name) => at?.children.get(foldName(name)), this.#top);
  }

  #apply(change: Change): void {
    if (change.kind === 'no-key') {
      this.#find(change.path.slice(0, -1))?.children.delete(foldName(change.path.at(-1) as string));
      return;
    }
    let node = this.#top;
    for (const name of change.path) {
      const child = node.children.get(foldName(name)) ?? newNode(name);
      node.children.set(foldName(name), child);
      node = child;
    }
    if (change.kind === 'key') return;
    const { name, raw } = change;
    if (raw) node.values.set(foldName(name), { name, raw });
    else node.values.delete(foldName(name));
  }
}
