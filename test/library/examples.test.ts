import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import * as library from '../../src/library';

const root = join(__dirname, '..', '..');
const page = readFileSync(join(root, 'docs', 'library.md'), 'utf8');
const examples = Array.from(page.matchAll(/^```ts\n(.*?)^```/gms), ({ 1: code, index }) => ({
  code,
  line: page.slice(0, index).split('\n').length,
}));

/** The vertex type must come through, and never decay to `any` or `unknown`. */
const INFERENCE = `
  import { Digraph, FlowNetwork, readGraph, shortestPaths, topologicalOrder, UndirectedGraph } from 'edgewise';
  const numbered: Digraph<number> = Digraph.fromAdjacency(new Map([[1, [2]]]));
  const sizes: number[] | undefined = topologicalOrder(numbered).order;
  const lengths = UndirectedGraph.fromAdjacency({ a: ['b'] }).neighbors('a').map((name) => name.length);
  const value: number = FlowNetwork.fromAdjacency({ s: ['t'] }).reverse().maximizeFlow('t', 's').value;
  const { graph } = readGraph('');
  const names: string[] = graph.directed ? graph.roots() : graph.neighbors('a');
  const either = topologicalOrder(graph).order?.map((name) => name.length);
  // @ts-expect-error: a string is no vertex of this graph
  shortestPaths(numbered, 'a');
  // @ts-expect-error: the keys of an object are strings
  Digraph.fromAdjacency({ 1: [2] });
  // @ts-expect-error: there may be a negative cycle
  shortestPaths(numbered, 1).distanceTo(2);
`;

/** Turns `x; // → y` and `x; // throws Name: text` into checks. */
function withChecks(code) {
  return code
    .replace(/^(.+); \/\/ → (.+)$/gm, 'gives($1, $2);')
    .replace(/^(.+); \/\/ throws (.+)$/gm, (_, call, error) => `throws(() => ${call}, ${JSON.stringify(error)});`);
}

describe('docs/library.md', () => {
  for (const { code, line } of examples) {
    it(`has an example at line ${line} that gives what it says`, () => {
      let checks = 0;
      const gives = (actual, expected) => (checks++, assert.deepEqual(actual, expected));
      const throws = (call, start) => (checks++, assert.throws(call, (error) => String(error).startsWith(start)));
      const script = transformSync(withChecks(code), { loader: 'ts', format: 'cjs' }).code;
      new Function('require', 'module', 'gives', 'throws', script)(() => library, {}, gives, throws);
      assert.equal(checks, code.match(/\/\/ (→|throws)/g).length);
    });
  }

  it('has examples that compile under strict types', () => {
    const files = new Map(
      examples.map(({ code, line }) => [join(root, `example-${line}.ts`).replaceAll('\\', '/'), code]),
    );
    files.set(join(root, 'inference.ts').replaceAll('\\', '/'), INFERENCE);
    const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
    const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
    Object.assign(options, { types: [], paths: { edgewise: [join(root, 'src', 'library', 'index.ts')] } });
    const host = ts.createCompilerHost(options);
    host.readFile = (path) => files.get(path) ?? ts.sys.readFile(path);
    const program = ts.createProgram([...files.keys()], options, host);
    const problems = [...files.keys()].flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)));
    assert.equal(ts.formatDiagnostics(problems, host), '');
  });

  it('names every export, and shows each function and graph in an example', () => {
    const shown = examples.map(({ code }) => code).join('\n');
    for (const name of Object.keys(library)) {
      assert.ok(page.includes(`\`${name}\``), name);
      assert.ok(name.endsWith('Error') || new RegExp(`\\b${name}\\b`).test(shown), name);
    }
  });
});
