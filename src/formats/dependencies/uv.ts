import type { EdgeKind } from '../../document/packages';
import type { DependencyBuilder } from './builder';
import { checkVersion } from './errors';
import { normalPythonName, Releases } from './releases';
import { parseToml } from './syntax/toml';
import type { Value } from './syntax/value';

/** `uv.lock`. The edges of an extra are `optional`, and those of any dependency group `dev`. */
export function readUv(builder: DependencyBuilder): void {
  const lock = parseToml(builder.reading);
  checkVersion(lock.required('version'), /^1$/, 'uv.lock', 'version 1');
  const manifest = lock.get('manifest');
  const entries = lock.get('distribution') ?? (manifest ? lock.get('package') : lock.required('package'));
  const releases = new Releases(builder, entries?.items ?? [], normalPythonName);

  function addDependencies(from: number, list: Value | undefined, kind?: EdgeKind): void {
    for (const dependency of list?.items ?? []) {
      const name = dependency.required('name');
      builder.depend(from, releases.resolve(name.text, dependency.textOf('version'), name).vertex, name, kind);
    }
  }

  for (const { entry, vertex } of releases.all) {
    const source = entry.get('source');
    if (source?.kind === 'map' && (source.textOf('editable') ?? source.textOf('virtual')) === '.')
      builder.root = vertex;
    addDependencies(vertex, entry.get('dependencies'));
    for (const extra of entry.membersOf('optional-dependencies')) addDependencies(vertex, extra, 'optional');
    for (const group of entry.membersOf('dev-dependencies')) addDependencies(vertex, group, 'dev');
  }
  if (!manifest) return;
  for (const member of manifest.itemsOf('members')) {
    builder.members.push(releases.resolve(member.text, undefined, member).vertex);
  }

  // A script, or a workspace whose root is no package, has its requirements here. They name no version.
  const lists = [
    ...manifest.members.filter(({ key }) => key === 'requirements'),
    ...manifest.membersOf('dependency-groups'),
  ];
  for (const list of lists) {
    builder.root ??= builder.declare('.', undefined, manifest.keySpan);
    for (const name of list.items.map((requirement) => requirement.required('name'))) {
      const kind = list.key === 'requirements' ? undefined : 'dev';
      for (const { vertex } of releases.named(name.text)) builder.depend(builder.root, vertex, name, kind);
    }
  }
}
