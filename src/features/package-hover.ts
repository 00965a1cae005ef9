import { Chains } from '../core/chains';
import { dominatedBy, dominatorTree, type DominatorTree } from '../core/dominators';
import type { GraphDocument } from '../document/document';
import { kindsAlong, packageOf, rootsOf, versionsByName, type VersionsByName } from '../document/packages';
import { codeSpan } from '../text/code-span';
import type { Span } from '../text/span';
import { counted, formatCount, shortName } from '../text/wording';
import { mentionAt } from './mentions';

const MAX_CHAINS = 5;
const MAX_CHAIN_LENGTH = 8;
const MAX_LISTED = 5;

export interface PackageHover extends Span {
  readonly vertex: number;
  readonly text: string;
}

interface Survey {
  readonly chains: Chains;
  readonly tree: DominatorTree;
  readonly versions: VersionsByName;
}

/** A lock file is hovered many times between edits, and an edit makes a new document. */
const surveys = new WeakMap<GraphDocument, Survey>();

/** Why the package at the cursor is there, and what would go with it. */
export function packageHover(
  document: GraphDocument,
  offset: number,
  markup: 'markdown' | 'plaintext',
): PackageHover | undefined {
  const mention = mentionAt(document, offset);
  // Chains through half a file would mislead.
  if (!mention || document.hasErrors || !document.settings.directed) return undefined;
  const { vertex, start, end } = mention;
  const literal = (text: string): string => (markup === 'markdown' ? codeSpan(shortName(text)) : shortName(text));
  const shown = (each: number): string => literal(document.name(each));
  const { chains, tree, versions } = surveyOf(document);

  const reasons = chains.reasons([vertex]).filter(({ edge }) => edge >= 0);
  const lines = reasons.slice(0, MAX_CHAINS).map((reason) => {
    const chain = chains.chainOf(reason);
    const names = chain.vertices.slice(0, -1).map(shown);
    if (names.length > MAX_CHAIN_LENGTH) names.splice(2, names.length - MAX_CHAIN_LENGTH + 1, '…');
    const kinds = kindsAlong(document, chain.edges);
    return `- ${names.join(' → ')}${kinds.length > 0 ? ` (${kinds.join(', ')})` : ''}`;
  });
  if (reasons.length > lines.length) lines.push(`- and ${formatCount(reasons.length - lines.length)} more`);

  const retained = dominatedBy(tree, vertex).slice(1);
  retained.sort((a, b) => tree.retained[b] - tree.retained[a]);
  const others = (versions.get(packageOf(document, vertex).name) ?? []).filter((each) => each.vertex !== vertex);
  const paragraphs = [
    reasons.length === 0
      ? `${shown(vertex)} is a root: nothing in this file needs it.`
      : `${shown(vertex)} is needed by ${counted(reasons.length, 'package')}:`,
    lines.join('\n'),
    retained.length === 0
      ? 'It retains no other package.'
      : `It retains ${counted(retained.length, 'other package')}, which would go with it: ${listed(retained, shown)}`,
    others.length === 0 ? '' : `Also here as ${listed(others, ({ version }) => literal(version))}`,
  ];
  return { start, end, vertex, text: paragraphs.filter(Boolean).join('\n\n') };
}

function surveyOf(document: GraphDocument): Survey {
  let survey = surveys.get(document);
  if (!survey) {
    const { graph } = document;
    const roots = rootsOf(document);
    survey = {
      chains: new Chains(graph, roots),
      tree: dominatorTree(graph, roots),
      versions: versionsByName(document),
    };
    surveys.set(document, survey);
  }
  return survey;
}

function listed<Item>(items: readonly Item[], show: (item: Item) => string): string {
  return items.slice(0, MAX_LISTED).map(show).join(', ') + (items.length > MAX_LISTED ? ', …' : '');
}
