import type { KeyContents } from '../backend.js';
import { foldName, type KeyPath } from '../key-path.js';
import type { Statement } from './statement.js';

type ValueStatement = Extract<Statement, { kind: 'value' }>;

interface Node {
  readonly path: KeyPath;
  /** The statements that delete the key and then make it. A key also exists when one below it does. */
  deletion?: Statement | undefined;
  creation?: Statement | undefined;
  readonly values: Map<string, ValueStatement>;
  readonly children: Map<string, Node>;
}

const newNode = (path: KeyPath): Node => ({ path, values: new Map(), children: new Map() });
const exists = (node: Node): boolean => node.creation !== undefined || [...node.children.values()].some(exists);

function statementsOf({ deletion, creation, values, children }: Node): Statement[] {
  return [deletion ?? [], creation ?? [], [...values.values()], [...children.values()].flatMap(statementsOf)].flat();
}

/** A later statement replaces an earlier one, but not its comments. */
const replacing = <S extends Statement>(old: Statement | undefined, next: S): S =>
  old?.comments?.length ? { ...next, comments: [...old.comments, ...(next.comments ?? [])] } : next;

/** What a list of statements comes to, with the deletions that still have an effect on a registry it is imported to. */
export class KeyTree {
  readonly #top = newNode([]);

  constructor(statements: readonly Statement[]) {
    for (const statement of statements) this.apply(statement, true);
  }

  /** Without `record`, a deletion only takes things out of the tree. */
  apply(statement: Statement, record: boolean): void {
    let parent = this.#top;
    let node = parent;
    for (const name of statement.path) {
      parent = node;
      node = parent.children.get(foldName(name)) ?? newNode([...parent.path, name]);
      parent.children.set(foldName(name), node);
    }
    const { path } = node;
    if (statement.kind === 'key') node.creation = replacing(node.creation, { ...statement, path });
    else if (statement.kind === 'no-key') {
      // A key that was only implied by this one must not vanish with it.
      if (parent.path.length > 1 && exists(node)) parent.creation ??= { kind: 'key', path: parent.path };
      node.values.clear();
      node.children.clear();
      node.creation = undefined;
      if (record) node.deletion = replacing(node.deletion, statement);
    } else {
      const name = foldName(statement.name);
      node.creation ??= { kind: 'key', path };
      if (statement.raw || record) node.values.set(name, replacing(node.values.get(name), statement));
      else node.values.delete(name);
    }
  }

  read(path: KeyPath): KeyContents | undefined {
    const node =
      path.reduce<Node | undefined>((at, name) => at?.children.get(foldName(name)), this.#top) ?? newNode(path);
    if (path.length > 1 && !exists(node)) return undefined;
    return {
      keys: [...node.children.values()].filter(exists).map((child) => child.path.at(-1) as string),
      values: new Map([...node.values].flatMap(([folded, { name, raw }]) => (raw ? [[folded, { name, raw }]] : []))),
    };
  }

  statements(): Statement[] {
    return statementsOf(this.#top);
  }
}
