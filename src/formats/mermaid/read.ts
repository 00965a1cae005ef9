import { checkParts } from '../../document/limits';
import { SyntaxProblem } from '../../document/problem';
import { parseDecimal } from '../../text/numbers';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import { matchAt } from '../lines';
import type { Reading } from '../reading';
import { Nodes, type Subgraph } from './nodes';
import { MermaidScanner, type Link } from './scanner';
import { plainText } from './text';

interface End extends Span {
  readonly vertex: number;
}

const HEADER = /(?:flowchart(?:-elk)?|graph)(?:[ \t]+(?:T[BD]|B[TR]|LR|RL|[<>^v]))?(?=[ \t]*(?:[;\r\n]|%%|$))/y;
/** A statement that only shapes the drawing, up to its end. */
const DRAWING =
  /(?:style|classDef|class|linkStyle|direction)[ \t]+(?=\w)[^;\r\n]*|click[ \t]+(?=\w).*|acc(?:Title|Descr)[ \t]*:.*/y;
const FENCE = /```\w*(?=[ \t]*(?:[\r\n]|$))/y;
const EDGE_ID = /([\w-]+)@(?![{"])/y;
const CLASS = /:::\w+(?:-\w+)*/y;

export function readMermaid(reading: Reading): void {
  const nodes = new Nodes(reading);
  reading.tables.readWithinLimits(() => reading.attempt(() => new FlowchartParser(reading, nodes).read()));
  reading.tables.readWithinLimits(() => nodes.finish());
}

/** After a mistake it reads on from the next line. */
class FlowchartParser {
  private readonly scanner: MermaidScanner;
  private readonly open: { readonly subgraph: Subgraph; readonly span: Span }[] = [];
  private readonly edgeIds = new Set<string>();
  private subgraphCount = 0;

  constructor(
    private readonly reading: Reading,
    private readonly nodes: Nodes,
  ) {
    this.scanner = new MermaidScanner(reading.text);
  }

  read(): void {
    const { scanner, reading } = this;
    scanner.skipBlank();
    if (scanner.take(FENCE)) scanner.skipBlank();
    if (scanner.take(/---/y)) scanner.take(/[^]*?[\r\n][ \t]*---/y);
    scanner.skipBlank();
    if (scanner.done) return;
    if (!scanner.take(HEADER))
      throw scanner.expected('"flowchart" and a direction, such as LR. Only flowcharts are read');

    const readStatement = (): void => {
      scanner.skipBlank();
      if (!scanner.done && !scanner.take(/;/y)) this.readStatement();
    };
    while (!scanner.done) if (!reading.attempt(readStatement)) scanner.skipLine();
    for (const { span } of this.open) reading.report('syntax', span, 'This subgraph is never closed. Expected "end".');
  }

  private readStatement(): void {
    const { scanner, reading } = this;
    const start = scanner.at;
    if (scanner.take(/subgraph(?![^\s;])/y)) this.openSubgraph({ start, end: scanner.at });
    else if (scanner.take(/end(?=[ \t]*(?:[;\r\n]|%%|$))/y)) this.closeSubgraph(start);
    else if (scanner.take(DRAWING)) reading.leftOut.add('styles, directions and clicks');
    else if (scanner.take(/accDescr\s*\{/y)) scanner.skipPast('}');
    else if (scanner.take(HEADER)) reading.joinGraph({ start, end: scanner.at });
    else if (!scanner.take(FENCE) && !this.skipEdgeProperties()) this.readChain();
    scanner.skipSpaces();
    if (!scanner.atStatementEnd)
      throw scanner.expected('a link such as "-->". A text with spaces goes in brackets: id[My text]');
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
    const id = edgeIds.size > 0 ? matchAt(/[\w-]+(?=@\{)/y, this.reading.text, scanner.at)?.[0] : undefined;
    if (id === undefined || !edgeIds.has(id)) return false;
    scanner.at += id.length;
    return scanner.readProperties() !== undefined;
  }

  private readChain(): void {
    const { scanner } = this;
    let tails = this.readEnds('a node');
    for (let link; (link = this.readLink());) {
      const word = /[xo]/.test(this.reading.text[link.end - 1]) && matchAt(/\w+/y, this.reading.text, link.end - 1)![0];
      if (word && word.length > 2) {
        const message = `Mermaid takes the first letter of ${shownName(word)} for the head of the link. Put a space before it.`;
        this.reading.report('assumed-reading', link, message);
      }
      scanner.skipBlank();
      const heads = this.readEnds('a node after the link');
      this.addEdges(tails, heads, link);
      tails = heads;
    }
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

  private readEnds(what: string): End[] {
    const ends = [this.readEnd(what)];
    while (this.scanner.take(/[ \t]*&[ \t]*/y)) {
      const next = this.readEnd('a node after "&"');
      checkParts(ends.push(next), next.start, next.end);
    }
    return ends;
  }

  private readEnd(what: string): End {
    const { scanner, nodes } = this;
    const id = scanner.readId(what);
    const vertex = nodes.mention(id, this.open.at(-1)?.subgraph);
    const inBrackets = scanner.readNodeText();
    if (inBrackets) nodes.describe(vertex, inBrackets);
    scanner.take(CLASS);
    const properties = scanner.readProperties();
    if (properties) nodes.describe(vertex, properties);
    return { vertex, start: id.start, end: scanner.at };
  }

  private addEdges(tails: readonly End[], heads: readonly End[], link: Link): void {
    const { reading } = this;
    const { kind, text = '', style } = link;
    if (kind === 'invisible') return void reading.leftOut.add('invisible links');
    reading.direct(kind !== 'open', link);
    const isWeight = !Number.isNaN(parseDecimal(text.trim()));
    const weight = !isWeight ? undefined : Number.isFinite(Number(text)) ? Number(text) : reading.badWeight(text, link);
    const attributes = new Map<string, string>();
    const label = isWeight ? '' : plainText(text);
    if (label) attributes.set('label', label);
    if (style) attributes.set('style', style);
    const attributeSet = reading.tables.attributeSet(attributes, link);

    reading.tables.expectEdges(tails.length * heads.length * (kind === 'both' ? 2 : 1), link.start, link.end);
    for (const { vertex: from, start } of tails) {
      for (const { vertex: to, end } of heads) {
        reading.tables.edge(from, to, start, end, weight, attributeSet);
        if (kind === 'both' && from !== to && !reading.options.undirected)
          reading.tables.edge(to, from, start, end, weight, attributeSet);
      }
    }
  }
}
