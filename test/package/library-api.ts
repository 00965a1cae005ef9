import { join } from 'node:path';
import ts from 'typescript';
import { projectRoot } from '../../scripts/paths';

const typesFolder = join(projectRoot, 'dist', 'types');

/** The library's exports, and the declaration of everything that they lead to, without comments. */
export function libraryApi(): string[] {
  const entry = join(typesFolder, 'library', 'index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const isOwn = (node: ts.Node): boolean => !program.isSourceFileDefaultLibrary(node.getSourceFile());
  const reached = new Set<ts.Node>();

  function reach(symbol: ts.Symbol): void {
    const { declarations = [] } = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of declarations.filter(isOwn)) {
      const statement = ts.findAncestor(declaration, ({ parent }) => parent && ts.isSourceFile(parent));
      if (!statement || reached.has(statement)) continue;
      reached.add(statement);
      visit(statement);
    }
  }

  /** The members of an alias that is derived from a value, spelled out. */
  function literalsOf(node: ts.Node): string[] | undefined {
    if (!ts.isTypeAliasDeclaration(node) || !node.type.getText().includes('typeof')) return undefined;
    const type = checker.getTypeAtLocation(node);
    return type.isUnion()
      ? type.types.map((each) => checker.typeToString(each).replaceAll('"', "'")).sort()
      : undefined;
  }

  function visit(node: ts.Node): void {
    if (literalsOf(node)) return;
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) reach(symbol);
    node.forEachChild(visit);
  }

  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry)));
  exported.forEach(reach);
  const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
  const declarations = [...reached].map((node) =>
    literalsOf(node)
      ? `type ${node.name.text} = ${literalsOf(node).join(' | ')};`
      : printer
          .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
          .replace(/^ +(#private|private .*);\n|^(export )?(declare )?/gm, ''),
  );
  return [...exported.map(({ name }) => `export ${name}`).sort(), '', ...declarations.sort()];
}
