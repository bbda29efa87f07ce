import { type Package, siblingsIn } from '../packages.js';

/** Replaces a page's Mermaid block by the packages' dependencies, less those that a longer path already shows. */
export function withLayerDiagram(page: string, packages: Package[]): string {
  const idOf = (name: string): string => name.slice('@zdir/'.length);
  const needs = new Map(packages.map(({ id, manifest }) => [id, siblingsIn(manifest.dependencies).map(idOf)]));
  const below = (id: string): string[] => needs.get(id)?.flatMap((need) => [need, ...below(need)]) ?? [];
  const lines = packages.toReversed().flatMap(({ id, manifest }) => {
    const direct = needs.get(id) ?? [];
    const implied = new Set(direct.flatMap(below));
    return [
      `${id}["${manifest.zdir?.layer} ${id}"]`,
      ...direct.filter((need) => !implied.has(need)).map((need) => `${id} --> ${need}`),
      ...siblingsIn(manifest.peerDependencies).map((peer) => `${id} -.-> ${idOf(peer)}`),
    ];
  });
  const block = /```mermaid\n[^`]*```/;
  if (!block.test(page)) throw new Error('Cannot place the layer diagram: the page has no Mermaid block');
  return page.replace(block, `\`\`\`mermaid\nflowchart TD\n  ${lines.join('\n  ')}\n\`\`\``);
}
