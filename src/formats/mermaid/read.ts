import { DASHES } from '../../document/edge-flags';
import { checkParts } from '../../document/limits';
import { SyntaxProblem } from '../../document/problem';
import { parseDecimal } from '../../text/numbers';
import type { Span } from '../../text/span';
import { matchAt, trimmed } from '../../format-kit/reading/lines';
import { importer } from '../../format-kit/reading/importer';
import { inform, type Reading } from '../../format-kit/reading/reading';
import { checkLink } from './ambiguous-links';
import { Nodes, type Subgraph } from './nodes';
import { MermaidScanner, type Link } from './scanner';
import { Styles } from './styles';
import { plainText } from './text';

/** A node as it is written: its id, with its text, class and properties. */
export interface Endpoint extends Span {
  readonly vertex: number;
}

export type StatementKind = 'header' | 'subgraph' | 'end' | 'drawing' | 'edge-properties' | 'chain';

/** Learns how a flowchart is written, in order to edit it. */
export interface FlowchartListener {
  /** After each statement that was read without an error. The span has no `;` or trailing blanks. */
  statement(kind: StatementKind, span: Span): void;
  /** Before `statement`, for a chain or a lone node. `links[i]` joins `lists[i]` and `lists[i + 1]`. */
  chain(lists: readonly (readonly Endpoint[])[], links: readonly Link[]): void;
}

const HEADER = /(?:flowchart(?:-elk)?|graph)(?:[ \t]+(T[BD]|B[TR]|LR|RL|[<>^v]))?(?=[ \t]*(?:[;\r\n]|%%|$))/y;
const DIRECTIONS: Record<string, 'LR' | 'RL' | 'BT' | undefined> = {
  LR: 'LR',
  '>': 'LR',
  RL: 'RL',
  '<': 'RL',
  BT: 'BT',
  '^': 'BT',
};
const STYLE = /(?:style|classDef|class|linkStyle)[ \t]+(?=[\p{L}\p{N}_])[^;\r\n]*/uy;
/** Other statements that only shape the drawing, up to their end. A click's strings and arguments may hold a `;`. */
const DRAWING =
  /direction[ \t]+\w[^;\r\n]*|click[ \t]+(?=[\p{L}\p{N}_])(?:"[^"]{0,5000}"|\([^()\r\n]*\)|[^;\r\n]){0,5000}|acc(?:Title|Descr)[ \t]*:.*/uy;
/** How any statement but a chain starts. */
const NO_CHAIN = /subgraph|end|flowchart|graph|style|class|linkStyle|direction|click|acc|```|[\w-]+@\{/y;
const FENCE = /```\w*(?=[ \t]*(?:[\r\n]|$))/y;
const EDGE_ID = /([\w-]+)@(?![{"])/y;
const GENERATED_EDGE_ID = /^L_.+_\d+$/;
const CLASS = /:::([\p{L}\p{N}_]+(?:-[\p{L}\p{N}_]+){0,100})/uy;

export const readMermaid = importer((reading) => parseMermaid(reading));

export function parseMermaid(reading: Reading, listener?: FlowchartListener): void {
  const { tables } = reading;
  const [nodes, styles] = [new Nodes(reading), new Styles()];
  tables.readWithinLimits(() => reading.attempt(() => new FlowchartParser(reading, nodes, styles, listener).read()));
  tables.readWithinLimits(() => nodes.finish(styles));
}

/** After an error it reads on from the next line. */
class FlowchartParser {
  private readonly scanner: MermaidScanner;
  private readonly open: { readonly subgraph: Subgraph; readonly span: Span }[] = [];
  private readonly edgeIds = new Set<string>();
  private subgraphCount = 0;
  /** For `linkStyle`, which counts invisible links too, and one that points both ways once. */
  private readonly linkOfRow: number[] | undefined;
  private linkCount = 0;

  constructor(
    private readonly reading: Reading,
    private readonly nodes: Nodes,
    private readonly styles: Styles,
    private readonly listener: FlowchartListener | undefined,
  ) {
    this.linkOfRow = reading.text.includes('linkStyle') ? [] : undefined;
    this.scanner = new MermaidScanner(reading.text);
  }

  read(): void {
    const { scanner, reading } = this;
    scanner.skipBlank();
    if (scanner.take(FENCE)) scanner.skipBlank();
    if (scanner.take(/---/y)) scanner.take(/[^]*?[\r\n][ \t]*---/y);
    scanner.skipBlank();
    if (scanner.done) return;
    const start = scanner.at;
    const header = scanner.take(HEADER);
    if (!header) throw scanner.expected('"flowchart" and a direction, such as LR. Only flowcharts are read');
    reading.traits.direction = DIRECTIONS[header[1]] ?? 'TB';
    reading.openGraph(start);
    this.listener?.statement('header', { start, end: scanner.at });

    const readStatement = (): void => {
      scanner.skipBlank();
      if (!scanner.done && !scanner.skip(/;/y)) this.readStatement();
    };
    while (!scanner.done) if (!reading.attempt(readStatement)) scanner.skipLine();
    for (const { span } of this.open) reading.report('syntax', span, 'This subgraph is never closed. Expected "end".');
    this.styles.colorEdges(reading.tables, this.linkOfRow ?? []);
  }

  private readStatement(): void {
    const { scanner } = this;
    const start = scanner.at;
    const kind = scanner.isAt(NO_CHAIN) ? this.readStatementBody(start) : this.readChain();
    const end = scanner.at;
    scanner.skipSpaces();
    if (!scanner.atStatementEnd && kind !== 'end')
      throw scanner.expected('a link such as "-->". A text with spaces goes in brackets: id[My text]');
    if (kind) this.listener?.statement(kind, trimmed(this.reading.text, start, end));
  }

  private readStatementBody(start: number): StatementKind | undefined {
    const { scanner, reading } = this;
    if (scanner.take(/subgraph(?![^\s;])/y)) {
      this.openSubgraph({ start, end: scanner.at });
      return 'subgraph';
    }
    if (scanner.take(/end(?=[ \t]*(?:[;\r\n]|%%|$)|[ \t]+\w)/y)) {
      this.closeSubgraph(start);
      return 'end';
    }
    if (scanner.take(HEADER)) {
      reading.openGraph(start);
      return 'header';
    }
    if (this.readDrawing()) return 'drawing';
    if (scanner.take(FENCE)) return undefined;
    if (this.skipEdgeProperties()) return 'edge-properties';
    return this.readChain();
  }

  private readDrawing(): boolean {
    const { scanner } = this;
    const style = scanner.take(STYLE);
    if (style) this.styles.read(style[0], style.index);
    else if (scanner.take(/accDescr\s*\{/y)) scanner.skipPast('}');
    else if (!scanner.take(DRAWING)) return false;
    this.reading.leftOut.add('directions, clicks, and styles other than colours');
    return true;
  }

  private openSubgraph(span: Span): void {
    const { scanner, reading, open } = this;
    reading.checkNesting(open.length + 1, span);
    reading.checkSubgraphs(++this.subgraphCount, span);
    if (open.length > 0) reading.leftOut.add('the nesting of subgraphs');
    scanner.skipSpaces();
    const [written, quoted] = scanner.take(/"([^"]*)"|(?:[^[;%\r\n]|%(?!%)){0,5000}/y)!;
    const name = (quoted ?? written).trim();
    const title = scanner.readNodeText()?.text ?? plainText(name);
    scanner.take(CLASS);
    const id = /^\S+$/.test(name) ? name : undefined;
    open.push({ subgraph: this.nodes.openSubgraph(id, title || name || 'subgraph'), span });
  }

  private closeSubgraph(start: number): void {
    const closed = this.open.pop();
    if (!closed) throw new SyntaxProblem(start, this.scanner.at, 'This "end" closes no subgraph.');
    this.nodes.closeSubgraph(closed.subgraph);
  }

  /** `e1@{ animate: true }` is about an edge, and makes no node. */
  private skipEdgeProperties(): boolean {
    const { scanner, edgeIds } = this;
    const id = matchAt(/[\w-]+(?=@\{)/y, this.reading.text, scanner.at)?.[0];
    if (id === undefined || !(edgeIds.has(id) || GENERATED_EDGE_ID.test(id))) return false;
    scanner.at += id.length;
    return scanner.readProperties() !== undefined;
  }

  private readChain(): 'chain' {
    const { scanner } = this;
    let tails = this.readEndpoints('a node');
    const chain = this.listener && { lists: [tails], links: [] as Link[] };
    for (let link; (link = this.readLink());) {
      checkLink(this.reading, link);
      scanner.skipBlank();
      const heads = this.readEndpoints('a node after the link');
      this.addEdges(tails, heads, link);
      chain?.lists.push(heads);
      chain?.links.push(link);
      tails = heads;
    }
    if (chain) this.listener?.chain(chain.lists, chain.links);
    return 'chain';
  }

  /** A link may start on a later line. */
  private readLink(): Link | undefined {
    const { scanner } = this;
    const start = scanner.at;
    scanner.skipBlank();
    const id = scanner.take(EDGE_ID)?.[1];
    if (id !== undefined) this.edgeIds.add(id);
    const link = scanner.readLink();
    if (!link) scanner.at = start;
    return link;
  }

  private readEndpoints(what: string): Endpoint[] {
    const ends = [this.readEndpoint(what)];
    while (this.scanner.skip(/[ \t]*&[ \t]*/y)) {
      const next = this.readEndpoint('a node after "&"');
      checkParts(ends.push(next), next.start, next.end);
    }
    return ends;
  }

  private readEndpoint(what: string): Endpoint {
    const { scanner, nodes } = this;
    const id = scanner.readId(what);
    const vertex = nodes.mention(id, this.open.at(-1)?.subgraph);
    const inBrackets = scanner.readNodeText();
    if (inBrackets) nodes.describe(vertex, inBrackets);
    const className = scanner.next === ':' && scanner.take(CLASS)?.[1];
    if (className) this.styles.addClass(this.reading.text.slice(id.start, id.end), className);
    const properties = scanner.readProperties();
    if (properties) nodes.describe(vertex, properties);
    if (properties?.isCutShort) {
      const message = 'Mermaid ends this label at its comma. Put the label in double quotes.';
      inform(this.reading, { start: id.end, end: scanner.at }, message);
    }
    return { vertex, start: id.start, end: scanner.at };
  }

  private addEdges(tails: readonly Endpoint[], heads: readonly Endpoint[], link: Link): void {
    const { reading } = this;
    const { kind, text = '', style } = link;
    if (kind === 'invisible') {
      this.linkCount += tails.length * heads.length;
      return void reading.leftOut.add('invisible links');
    }
    const isWeight = !Number.isNaN(parseDecimal(text.trim()));
    const weight = !isWeight ? undefined : Number.isFinite(Number(text)) ? Number(text) : reading.badWeight(text, link);
    const { attributeSets } = reading.tables;
    const label = isWeight ? '' : plainText(text);
    if (label) attributeSets.put(attributeSets.field('label'), label);
    if (style) attributeSets.put(attributeSets.field('style'), style);
    const attributeSet = reading.tables.finishAttributeSet(link.start, link.end);

    reading.tables.expectEdges(tails.length * heads.length * (kind === 'both' ? 2 : 1), link.start, link.end);
    for (const { vertex: from, start } of tails) {
      for (const { vertex: to, end } of heads) {
        reading.tables.edge(from, to, start, end, weight, attributeSet, kind === 'open' ? DASHES : 0);
        this.linkOfRow?.push(this.linkCount);
        if (kind === 'both' && from !== to && !reading.options.undirected) {
          reading.tables.edge(to, from, start, end, weight, attributeSet);
          this.linkOfRow?.push(this.linkCount);
        }
        this.linkCount++;
      }
    }
  }
}
