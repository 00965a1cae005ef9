/** Runs Graphviz on DOT, and gives SVG. */
export type Render = (dot: string) => string;

/** Generated DOT with more statements at its end, where they win over earlier ones. Write each edge with `->`. */
export function withStatements(dot: string, statements: readonly string[]): string {
  const text = statements.map((statement) => `  ${statement};\n`).join('');
  return `${dot.slice(0, dot.lastIndexOf('}'))}${dot.startsWith('digraph') ? text : text.replaceAll('->', '--')}}\n`;
}
