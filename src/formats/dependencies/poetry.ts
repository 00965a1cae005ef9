import type { EdgeKind } from '../../document/packages';
import { SyntaxProblem } from '../../document/problem';
import type { DependencyBuilder } from './builder';
import { checkVersion } from './errors';
import { satisfies } from './python-versions';
import { normalPythonName, Releases } from './releases';
import { parseToml } from './syntax/toml';
import type { Value } from './syntax/value';

const NO_ROOT_NOTE = 'Poetry does not record the project itself, so chains start at the packages that no other needs.';

/** `poetry.lock`. A dependency without an entry is for a platform or an extra that the project does not use. */
export function readPoetry(builder: DependencyBuilder): void {
  const lock = parseToml(builder.reading);
  const metadata = lock.get('metadata');
  if (!metadata) {
    const message = 'The file ends without its [metadata] table, so it is cut short.';
    throw new SyntaxProblem(Math.max(0, lock.end - 1), lock.end, message);
  }
  const lockVersion = metadata.get('lock-version');
  if (lockVersion) checkVersion(lockVersion, /^[12]\.\d+$/, 'poetry.lock', 'versions 1 and 2');

  const releases = new Releases(builder, lock.itemsOf('package'), normalPythonName);
  for (const { entry, vertex } of releases.all) {
    builder.classify(vertex, kindOf(entry), entry.required('name'));
    for (const dependency of entry.membersOf('dependencies')) {
      const candidates = releases.named(dependency.key);
      for (const choice of dependency.kind === 'list' ? dependency.items : [dependency]) {
        const isTable = choice.kind === 'map';
        const constraint = (isTable ? choice.textOf('version') : choice.text) ?? '*';
        const kind = isTable && choice.isTrue('optional') ? 'optional' : undefined;
        for (const { vertex: to, version = '' } of candidates) {
          if (candidates.length === 1 || satisfies(version, constraint))
            builder.depend(vertex, to, dependency.keySpan, kind);
        }
      }
    }
  }
  if (releases.all.length > 0) builder.notes.push(NO_ROOT_NOTE);
}

/** Poetry 2 writes `groups`, Poetry before 1.5 `category`, and those between neither. */
function kindOf(entry: Value): EdgeKind | undefined {
  const groups = entry.get('groups')?.items.map(({ text }) => text) ?? [entry.textOf('category') ?? 'main'];
  return !groups.includes('main') ? 'dev' : entry.isTrue('optional') ? 'optional' : undefined;
}
