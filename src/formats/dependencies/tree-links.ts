import type { EdgeKind } from '../../document/packages';
import { SyntaxProblem } from '../../document/problem';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import type { DependencyBuilder } from './builder';
import type { PrintedPackage } from './tree-items';

/** A line of a printed tree that names a package, or one of its features. */
export interface TreeNode extends PrintedPackage {
  readonly place: Span;
  /** A feature's line has no version, so its vertex is found afterwards. */
  vertex: number | undefined;
}

/** A branch, from the line above it. */
export interface TreeLink {
  readonly parent: TreeNode;
  readonly child: TreeNode;
  readonly kind: EdgeKind | undefined;
}

const INVERTED = 'Read as an inverted tree: each package is needed by those under it.';
const UNCERTAIN =
  'Each package is read as needing those under it. ' +
  'If the tree was printed with --invert, turn it round with convert --reverse.';

/** Turns the branches into dependencies, which point upwards in an inverted tree. */
export function addLinks(builder: DependencyBuilder, roots: readonly TreeNode[], links: readonly TreeLink[]): void {
  resolveFeatures(roots, links);
  const isUpwards = isInverted(roots, links);
  if (isUpwards !== false) builder.notes.push(isUpwards ? INVERTED : UNCERTAIN);
  for (const { parent, child, kind } of links) {
    // One feature turns on another only where their packages are linked too, and that link has the kind.
    if (parent.feature && child.feature) continue;
    if (isUpwards) builder.depend(child.vertex!, parent.vertex!, child.place, kind, child.vertex);
    else builder.depend(parent.vertex!, child.vertex!, child.place, kind);
  }
  if (isUpwards) return;
  const projects = new Set(roots.map(({ vertex }) => vertex!));
  if (projects.size === 1) [builder.root] = projects;
  else for (const project of projects) builder.members.push(project);
}

/** Cargo and uv print both directions alike, so this goes by where the project's own packages are. */
function isInverted(roots: readonly TreeNode[], links: readonly TreeLink[]): boolean | undefined {
  if (links.some(({ child }) => child.isDependent)) return true;
  if (links.length === 0 || !roots.some(({ isLocal }) => isLocal !== undefined)) return false;
  // Only `cargo tree --duplicates` starts from two versions of a package.
  const versions = new Set(roots.map(({ vertex }) => vertex));
  if (new Set(roots.map(({ name }) => name)).size < versions.size) return true;
  if (roots.some(({ isLocal }) => !isLocal)) return links.some(({ child }) => child.isLocal) || undefined;
  // An inverted tree goes on until it reaches the project.
  const parents = new Set(
    links.filter(({ parent, child }) => parent.vertex !== child.vertex).map(({ parent }) => parent.vertex),
  );
  return links.some(({ child }) => child.isLocal === false && !parents.has(child.vertex)) ? false : undefined;
}

/** A feature stands next to its package once. Where it is repeated, only its name tells whose it is. */
function resolveFeatures(roots: readonly TreeNode[], links: readonly TreeLink[]): void {
  const features = links.map(({ child }) => child).filter(({ feature }) => feature);
  if (features.length === 0) return;
  const owners = new Map<string, Set<number>>();
  const add = (key: string, vertex: number): unknown => owners.set(key, (owners.get(key) ?? new Set()).add(vertex));
  for (const { parent, child } of links) {
    if (parent.feature && !child.feature && parent.name === child.name) parent.vertex ??= child.vertex;
  }
  for (const node of [...roots, ...links.map(({ child }) => child)]) {
    if (!node.feature) add(node.name, node.vertex!);
  }
  for (const node of features) {
    const key = `${node.name} ${node.feature}`;
    const candidates = owners.get(key) ?? owners.get(node.name);
    if (node.vertex !== undefined) add(key, node.vertex);
    else if (candidates?.size === 1) [node.vertex] = candidates;
    else {
      const message = `This line does not say which version of ${shownName(node.name)} it means. Run cargo tree without -e features.`;
      throw new SyntaxProblem(node.place.start, node.place.end, message);
    }
  }
}
