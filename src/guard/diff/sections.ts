import { Naming } from '../../analyses/naming';
import type { GraphDocument } from '../../document/document';
import { edgeKind, hasPackages } from '../../document/packages';
import { counted, formatCount, printable, quoted, shortName, spellCycle } from '../../text/wording';
import type { GraphDiff, Link } from './diff';

const MAX_CHAIN_LENGTH = 8;

/** One difference, for people. Both texts are printable. */
export interface Change {
  readonly subject: string;
  readonly detail?: string;
  /** Where it lies: in the old graph for what was removed, and else in the new one. */
  readonly vertex?: number;
  readonly edge?: number;
}

/** The differences of one kind. They are put into words only when asked for. */
export interface Section {
  readonly sign: '+' | '-' | '~' | '!';
  /** Such as `added edge` and `added edges`. */
  readonly nouns: readonly [singular: string, plural: string];
  readonly count: number;
  at(index: number): Change;
}

/** The sections that are not empty, those that matter most to a reviewer first. */
export function sectionsOf(diff: GraphDiff): Section[] {
  const { before, after, edges } = diff;
  const [old, fresh] = [new Naming(before), new Naming(after)];
  const [vertexNoun, vertexNouns] = [before, after].some(hasPackages)
    ? ['package', 'packages']
    : ['vertex', 'vertices'];
  const section = <Item>(
    sign: Section['sign'],
    noun: string | Section['nouns'],
    items: ArrayLike<Item>,
    describe: (item: Item) => Change,
  ): Section => ({
    sign,
    nouns: typeof noun === 'string' ? [noun, `${noun}s`] : noun,
    count: items.length,
    at: (index) => describe(items[index]),
  });
  const link = (naming: Naming, [a, b]: Link): Change => ({
    subject: `${naming.shown(a)} — ${naming.shown(b)}`,
    vertex: a,
  });
  const value = (text: string | undefined): string => (text === undefined ? 'none' : quoted(text));

  return [
    section('~', 'change of direction', diff.changesDirection ? [after.settings.directed] : [], (directed) => ({
      subject: 'The graph',
      detail: directed ? 'undirected → directed' : 'directed → undirected',
    })),
    section('!', 'new cycle', diff.newCycles, (cycle) => ({
      subject: spellCycle(cycle, after.displayName),
      vertex: cycle[0],
    })),
    section('+', [`added ${vertexNoun}`, `added ${vertexNouns}`], diff.addedVertices, (vertex) => {
      const chain = diff.why(vertex)?.slice(0, -1);
      return { subject: fresh.shown(vertex), detail: chain && `through ${spellChain(after, chain)}`, vertex };
    }),
    section('-', [`removed ${vertexNoun}`, `removed ${vertexNouns}`], diff.removedVertices, (vertex) => ({
      subject: old.shown(vertex),
      vertex,
    })),
    section('~', 'changed version', diff.vertices.versions, ({ name, from, to, after: vertex }) => ({
      subject: printable(name),
      detail: printable(`${from} → ${to}`),
      vertex,
    })),
    section('+', 'added edge', edges.added, (edge) => edgeChange(after, edge)),
    section('-', 'removed edge', edges.removed, (edge) => edgeChange(before, edge)),
    section('+', 'added link', diff.addedLinks, (ends) => link(fresh, ends)),
    section('-', 'removed link', diff.removedLinks, (ends) => link(old, ends)),
    section('~', 'changed weight', diff.changedWeights, ([a, b]) => ({
      ...edgeChange(after, b),
      detail: `weight ${before.graph.weight(a)} → ${after.graph.weight(b)}`,
    })),
    section('~', 'changed attribute', diff.changedAttributes, ({ vertex, edge, key, before: was, after: is }) => ({
      ...(edge === undefined ? { subject: fresh.shown(vertex!), vertex } : edgeChange(after, edge)),
      detail: `${printable(key)} ${value(was)} → ${value(is)}`,
    })),
  ].filter(({ count }) => count > 0);
}

/** Such as `2 added edges`. */
export function headingOf(diff: GraphDiff, { sign, nouns, count }: Section): string {
  return `${sign === '!' && diff.hasMoreCycles ? 'over ' : ''}${counted(count, ...nouns)}`;
}

export function summaryOf(diff: GraphDiff, sections: readonly Section[]): string {
  const sentence = sections.map((section) => headingOf(diff, section)).join(', ') || 'no differences';
  return `${sentence[0].toUpperCase()}${sentence.slice(1)}.`;
}

/** A line for each difference, which starts with its sign. */
export function* diffLines(sections: readonly Section[]): Generator<string> {
  for (const section of sections) {
    for (let index = 0; index < section.count; index++) {
      const { subject, detail } = section.at(index);
      yield `${section.sign} ${section.sign === '!' ? 'New cycle: ' : ''}${subject}${detail ? `  (${detail})` : ''}`;
    }
  }
}

function edgeChange(document: GraphDocument, edge: number): Change {
  const { from, to, directed } = document.graph;
  const ends = [from[edge], to[edge]].map((vertex) => printable(document.displayName(vertex)));
  const weight = document.hasWeight(edge) ? `weight ${document.graph.weight(edge)}` : undefined;
  const words = [edgeKind(document, edge), document.edgeAttributes(edge).get('label'), weight].filter(Boolean);
  return { subject: ends.join(directed ? ' → ' : ' — '), detail: printable(words.join(', ')) || undefined, edge };
}

function spellChain(document: GraphDocument, chain: readonly number[]): string {
  const spell = (part: readonly number[]): string[] => part.map((vertex) => shortName(document.displayName(vertex)));
  if (chain.length <= MAX_CHAIN_LENGTH) return spell(chain).join(' → ');
  return [...spell(chain.slice(0, 3)), `… ${formatCount(chain.length - 6)} more …`, ...spell(chain.slice(-3))].join(
    ' → ',
  );
}
