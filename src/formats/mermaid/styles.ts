import { mergeAttributes, NO_ATTRIBUTES, type Attributes } from '../../document/attributes';
import type { GraphTables } from '../../document/tables';
import type { Span } from '../../text/span';
import { isKeyword } from './text';

/** The CSS properties that are kept, with the attribute that each becomes. */
export const COLOR_ATTRIBUTES = new Map([
  ['fill', 'fillcolor'],
  ['stroke', 'color'],
  ['color', 'fontcolor'],
]);

export function isColor(value: string): boolean {
  return /^(?:#[\da-f]{3,8}|[a-z]{3,20})$/i.test(value) && !isKeyword(value);
}

/** The colours that `style`, `classDef`, `class`, `:::` and `linkStyle` give. A class may be defined after its use. */
export class Styles {
  /** Mermaid draws a node for each, even if nothing else names it. */
  readonly styledIds: Span[] = [];
  private readonly classes = new Map<string, Attributes>();
  private readonly classesOfId = new Map<string, Set<string>>();
  private readonly ownColors = new Map<string, Attributes>();
  /** By a link's number in the file, or `default`. */
  private readonly linkColors = new Map<string, Attributes>();

  get isEmpty(): boolean {
    return this.classes.size + this.ownColors.size === 0;
  }

  read(statement: string, offset: number): void {
    const [, keyword, targets, rest = ''] = /^(\w+)\s+((?:[^\s,]+,\s*){0,1000}\S+)\s*(.*)/.exec(statement) ?? [];
    const table = { style: this.ownColors, classDef: this.classes, linkStyle: this.linkColors }[keyword];
    if (!table && keyword !== 'class') return;
    const colors = colorsOf(rest);
    const start = offset + statement.indexOf(targets, keyword.length);
    if (keyword === 'style' && !targets.includes(',')) this.styledIds.push({ start, end: start + targets.length });
    for (const target of targets.split(/,\s*/)) {
      if (table) table.set(target, mergeAttributes(table.get(target) ?? NO_ATTRIBUTES, colors));
      else this.addClass(target, rest.trim());
    }
  }

  addClass(id: string, name: string): void {
    this.classesOfId.set(id, (this.classesOfId.get(id) ?? new Set<string>()).add(name));
  }

  ofNode(id: string): Attributes {
    const layers = ['default', ...(this.classesOfId.get(id) ?? [])].map((name) => this.classes.get(name));
    return [...layers, this.ownColors.get(id)].reduce<Attributes>(
      (under, over) => mergeAttributes(under, over ?? NO_ATTRIBUTES),
      NO_ATTRIBUTES,
    );
  }

  /** `linkOfRow` has the number of the link that made each row of the edge table. */
  colorEdges(tables: GraphTables, linkOfRow: readonly number[]): void {
    const { edges, attributeSets } = tables;
    for (let row = 0; this.linkColors.size > 0 && row < linkOfRow.length; row++) {
      const colorOf = (link: string): string | undefined => this.linkColors.get(link)?.get('color');
      const color = colorOf(String(linkOfRow[row])) ?? colorOf('default');
      if (color === undefined) continue;
      const attributes = mergeAttributes(attributeSets.get(edges.attributes[row]), new Map([['color', color]]));
      edges.attributes[row] = tables.attributeSet(attributes, edges.span(row));
    }
  }
}

function colorsOf(declarations: string): Attributes {
  const colors = new Map<string, string>();
  for (const declaration of declarations.split(',')) {
    const [property, value = ''] = declaration.split(':').map((part) => part.trim());
    const key = COLOR_ATTRIBUTES.get(property);
    if (key !== undefined && isColor(value)) colors.set(key, value);
  }
  return colors;
}
