import type { Point } from './geometry';

/** Runs Graphviz on DOT, and gives SVG. */
export type Render = (dot: string) => string;

/** Generated DOT with more statements at its end, where they win over earlier ones. Write each edge with `->`. */
export function withStatements(dot: string, statements: readonly string[]): string {
  const text = statements.map((statement) => `  ${statement};\n`).join('');
  return `${dot.slice(0, dot.lastIndexOf('}'))}${dot.startsWith('digraph') ? text : text.replaceAll('->', '--')}}\n`;
}

/** A point of an SVG as a value of `pos`. Graphviz counts upwards, and SVG downwards. */
export function dotPosition({ x, y }: Point): string {
  return `${x.toFixed(1)},${(-y).toFixed(1)}`;
}
