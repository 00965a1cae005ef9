import { DUPLICATE } from '../language/edge-table';
import type { LiveDocument } from '../language/live/live-document';
import type { Span } from '../language/problem';
import { counted, formatCount, shortName, spellCycle } from '../language/wording';
import { mentionAt } from './mentions';
import { Reach } from './reach';
import { stagesOf } from './stages';
import { DECLARATION_HELP, VALUE_HELP } from './vocabulary';

const MOST_LISTED = 8;

export interface Hover extends Span {
  readonly text: string;
}

/** Shows a person's own text. */
type Literal = (text: string) => string;

/** What there is to know about the vertex or the setting at the cursor. */
export function hover(document: LiveDocument, offset: number, markup: 'markdown' | 'plaintext'): Hover | undefined {
  const mention = mentionAt(document, offset);
  if (!mention) return settingHover(document, offset);
  const { vertex, start, end } = mention;
  const literal = markup === 'markdown' ? codeSpan : String;
  const facts = (document.settings.directed ? directedFacts : undirectedFacts)(document, vertex, literal);
  const text = `${heading(document, vertex, literal)}\n\n${facts.map((fact) => `- ${fact}`).join('\n')}`;
  return { start, end, text };
}

/** Nothing in a code span is Markdown, HTML or a link. */
function codeSpan(text: string): string {
  const longestRun = Math.max(0, ...Array.from(text.matchAll(/`+/g), ([run]) => run.length));
  const fence = '`'.repeat(longestRun + 1);
  const padding = /^[` ]|[` ]$/.test(text) && text.trim() !== '' ? ' ' : '';
  return fence + padding + text + padding + fence;
}

function heading(document: LiveDocument, vertex: number, literal: Literal): string {
  const own = document.tables.descriptions.filter((description) => description.vertex === vertex);
  const attributes = [...new Map(own.flatMap((description) => [...description.attributes]))].slice(0, MOST_LISTED);
  const shown = attributes.map(([key, value]) => literal(`${shortName(key)}=${shortName(value)}`));
  return [literal(shortName(document.name(vertex))), ...shown].join(' · ');
}

function directedFacts(document: LiveDocument, vertex: number, literal: Literal): string[] {
  const { graph } = document.index;
  const { sources, targets } = endsAround(document, vertex);
  const upstream = new Reach(document, [vertex], graph.backward);
  const downstream = new Reach(document, [vertex], graph.forward);
  const earlier = document.settings.dependsOn ? downstream : upstream;
  const facts = [
    `${formatCount(sources.length)} in${listed(document, sources, literal)}`,
    `${formatCount(targets.length)} out${listed(document, targets, literal)}`,
    `${formatCount(upstream.vertices.length - 1)} upstream, ${formatCount(downstream.vertices.length - 1)} downstream`,
    `Stage ${formatCount(stagesOf(document, earlier.vertices)(vertex))}`,
  ];
  const returning = sources.filter((source) => downstream.distance(source) >= 0);
  if (returning.length === 0) return facts;
  const last = returning.reduce((best, next) => (downstream.distance(next) < downstream.distance(best) ? next : best));
  return [
    ...facts,
    `On the cycle ${literal(spellCycle(downstream.pathBack(last).reverse(), document.displayNames()))}`,
  ];
}

function undirectedFacts(document: LiveDocument, vertex: number, literal: Literal): string[] {
  const { forward, backward } = document.index.graph;
  const { sources, targets } = endsAround(document, vertex);
  const neighbours = sources.concat(targets);
  const others = new Reach(document, [vertex], forward, backward).vertices.length - 1;
  return [
    `Degree ${formatCount(neighbours.length)}${listed(document, neighbours, literal)}`,
    `Connected to ${counted(others, 'other vertex', 'other vertices')}`,
  ];
}

/** The other end of each edge at a vertex, in the order of the text. Repeats count once, as in the graph. */
function endsAround(document: LiveDocument, vertex: number): { sources: number[]; targets: number[] } {
  const { graph } = document.index;
  const { from, to, flags } = document.tables.edges;
  const farEnds = (near: Int32Array, far: Int32Array, written: number): number[] => {
    const ends: number[] = [];
    for (let row = -1; written > 0; written--) {
      row = near.indexOf(vertex, row + 1);
      if (!(flags[row] & DUPLICATE)) ends.push(far[row]);
    }
    return ends;
  };
  return {
    sources: farEnds(to, from, graph.backward.row(vertex).length),
    targets: farEnds(from, to, graph.forward.row(vertex).length),
  };
}

function listed(document: LiveDocument, vertices: readonly number[], literal: Literal): string {
  if (vertices.length === 0) return '';
  const first = new Set<number>();
  const more = vertices.some((vertex) => first.add(vertex).size > MOST_LISTED);
  const nameOf = document.displayNames();
  const names = [...first].slice(0, MOST_LISTED).map((vertex) => literal(shortName(nameOf(vertex))));
  return `: ${names.join(', ')}${more ? ', …' : ''}`;
}

function settingHover(document: LiveDocument, offset: number): Hover | undefined {
  const setting = document.tables.settingLines.find(({ start, end }) => start <= offset && offset <= end);
  if (!setting || document.format !== 'digraph') return undefined;
  const { key, value, start, end } = setting;
  if (key !== 'vertices') return { start, end, text: VALUE_HELP[value as keyof typeof VALUE_HELP] };
  return offset <= start + key.length ? { start, end: start + key.length, text: DECLARATION_HELP } : undefined;
}
