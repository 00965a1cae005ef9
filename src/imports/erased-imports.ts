// Settles which imports the compiler erases. That takes a closer look at a file, so only those on a cycle get it.
import { buildNeighborLists } from '../core/adjacency';
import { strongComponents } from '../core/strong-components';
import { exportsOf, isDefinedAsType } from './definitions';
import type { Import } from './import';
import { findErased, keepsImports } from './javascript/erasure';
import type { Json } from './javascript/json';
import type { Link, Module } from './module';
import { isPythonFile } from './source-files';

interface Settled {
  readonly module: Module;
  readonly verdicts: Map<Import, boolean>;
  /** The files whose exports the verdicts rest on. */
  readonly consulted: Set<string>;
  /** The links that have the kind `type` in `result`. */
  erased: readonly Link[];
  result: Module;
}

/** Whether an exported name is only a type, and the files that showed it. */
interface Lookup {
  readonly isType: boolean;
  readonly consulted: readonly string[];
}

export class ErasedImports {
  private readonly settled = new Map<string, Settled>();
  /** The statements that were erased when their file could last be parsed. */
  private readonly lastErased = new Map<string, Set<string>>();

  /** The modules, with the kind `type` on each erased import that would lie on a cycle. O(V + E), and the new files. */
  settle(
    modules: ReadonlyMap<string, Module>,
    optionsOf: (path: string) => Json | undefined,
    settlesAll: boolean,
  ): Map<string, Module> {
    const results = new Map(modules);
    const lookUp = typeLookups(modules);
    (settlesAll ? allLinks(modules) : linksOnCycles(modules)).forEach((links, module) => {
      const options = optionsOf(module.path);
      if (isPythonFile(module.path) || keepsImports(module.path, options)) return;
      let settled = this.settled.get(module.path);
      if (settled?.module !== module) {
        settled = { module, verdicts: new Map(), consulted: new Set(), erased: [], result: module };
        this.settled.set(module.path, settled);
      }
      const { verdicts, erased: before } = settled;
      const open = links.filter((link) => link.import.names && !verdicts.has(link.import));
      if (open.length > 0) this.decide(settled, open, lookUp, options);
      const erased = links.filter((link) => verdicts.get(link.import));
      if (erased.length !== before.length || erased.some((link, at) => link !== before[at])) {
        const all = new Set(erased);
        settled.erased = erased;
        settled.result = {
          ...module,
          links: module.links.map((link) => (all.has(link) ? { ...link, kind: 'type' } : link)),
        };
      }
      results.set(module.path, settled.result);
    });
    return results;
  }

  /** Drops the verdicts that rest on what a file exported, if that has changed. */
  invalidate(before: Module, after: Module | undefined): void {
    const dependents = [...this.settled.values()].filter(({ consulted }) => consulted.has(before.path));
    if (dependents.length === 0 || (after && signatureOf(before) === signatureOf(after))) return;
    for (const { verdicts } of dependents) verdicts.clear();
  }

  private decide(
    { module: { path, text }, verdicts, consulted }: Settled,
    links: readonly Link[],
    lookUp: (path: string, name: string) => Lookup,
    options: Json | undefined,
  ): void {
    const targets = new Map<Import, string>();
    links.forEach((link) => targets.set(link.import, link.target));
    const isType = (found: Import, name: string): boolean => {
      const lookup = lookUp(targets.get(found)!, name);
      lookup.consulted.forEach((each) => consulted.add(each));
      return lookup.isType;
    };
    const lastErased = this.lastErased.get(path) ?? new Set();
    this.lastErased.set(path, lastErased);
    findErased(path, text, [...targets.keys()], options, isType).forEach((verdict, found) => {
      const statement = text.slice(found.start, found.end);
      // Half-typed code cannot be parsed, and should not make a warning come and go.
      verdicts.set(found, verdict ?? lastErased.has(statement));
      if (verdict) lastErased.add(statement);
      else if (verdict === false && lastErased.size > 0) lastErased.delete(statement);
    });
  }
}

/** Many files import the same names, so each is looked up once. */
function typeLookups(modules: ReadonlyMap<string, Module>): (path: string, name: string) => Lookup {
  const known = new Map<string, Map<string, Lookup>>();
  return (path, name) => {
    const ofFile = known.get(path) ?? known.set(path, new Map()).get(path)!;
    if (!ofFile.has(name)) {
      const consulted: string[] = [];
      const isType = isDefinedAsType((each) => (consulted.push(each), modules.get(each)), path, name);
      ofFile.set(name, { isType, consulted });
    }
    return ofFile.get(name)!;
  };
}

function signatureOf(module: Module): string {
  const { locals, declarations } = exportsOf(module);
  const links = module.links.map(({ target, kind, import: { names, isExport } }) => [target, kind, names, isExport]);
  return JSON.stringify([[...locals], [...declarations], links]);
}

function allLinks(modules: ReadonlyMap<string, Module>): Map<Module, Link[]> {
  return new Map(
    Array.from(modules.values(), (module) => [module, module.links.filter(({ kind }) => kind === 'load')]),
  );
}

/** Of the imports that run at load as they are written, those that lie on a cycle. */
function linksOnCycles(modules: ReadonlyMap<string, Module>): Map<Module, Link[]> {
  const all = [...modules.values()];
  const numbers = new Map<string, number>();
  all.forEach(({ path }, vertex) => numbers.set(path, vertex));
  const from: number[] = [];
  const to: number[] = [];
  const links: Link[] = [];
  all.forEach((module, vertex) =>
    module.links.forEach((link) => {
      const head = link.kind === 'load' && link.type === 'file' ? numbers.get(link.target) : undefined;
      if (head === undefined) return;
      from.push(vertex);
      to.push(head);
      links.push(link);
    }),
  );
  const { componentOf } = strongComponents(
    all.length,
    buildNeighborLists(all.length, new Int32Array(from), new Int32Array(to)),
  );
  const cyclic = new Map<Module, Link[]>();
  links.forEach((link, edge) => {
    if (componentOf[from[edge]] !== componentOf[to[edge]]) return;
    const module = all[from[edge]];
    if (!cyclic.get(module)?.push(link)) cyclic.set(module, [link]);
  });
  return cyclic;
}
