import type { DependencyBuilder } from './builder';
import { parseJson } from './syntax/json';

/** What `nx graph --file` writes, and the project graph in Nx's cache. */
export function readNx(builder: DependencyBuilder): void {
  const outermost = parseJson(builder.reading);
  const graph = outermost.get('graph') ?? outermost;
  for (const { key, keySpan } of graph.required('nodes').members)
    builder.members.push(builder.declare(key, undefined, keySpan));
  for (const list of graph.required('dependencies').members) {
    for (const dependency of list.items) {
      const target = dependency.required('target');
      builder.depend(builder.vertex(list.key), builder.vertex(target.text), target);
    }
  }
}
