import { compareVersions, splitPackage, type EdgeKind } from '../../document/packages';
import { SyntaxProblem } from '../../document/problem';
import { shownName } from '../../text/wording';
import type { DependencyBuilder } from './builder';
import { checkVersion, leftOutMessage, missingEntry } from './errors';
import type { Value } from './syntax/value';
import { parseYaml } from './syntax/yaml';
import { parseYarn1 } from './syntax/yarn-1';

interface Entry {
  readonly vertex: number;
  readonly version: string;
}

interface Request {
  readonly from: number;
  readonly dependency: Value;
  readonly kind: EdgeKind | undefined;
}

const NO_ROOT_NOTE = 'Yarn 1 does not record the project itself, so chains start at the packages that no other needs.';

/** `yarn.lock`. Each entry stands under the descriptors, `name@range`, that resolve to it. */
export function readYarn(builder: DependencyBuilder): void {
  const isBerry = /^"?__metadata"?:/m.test(builder.reading.text);
  const index = new DescriptorIndex();
  const requests: Request[] = [];
  for (const value of isBerry ? berryEntries(builder) : classicEntries(builder)) {
    const descriptors = value.key.split(/, */);
    const resolution = value.textOf('resolution');
    const version = value.required('version').text;
    const name = resolution === undefined ? aliasedName(descriptors[0]) : splitPackage(resolution).name;
    const vertex = builder.declare(name, version, value.keySpan);
    if (resolution === `${name}@workspace:.`) builder.root = vertex;
    else if (resolution?.startsWith(`${name}@workspace:`)) builder.members.push(vertex);
    for (const descriptor of descriptors) index.add(descriptor, { vertex, version });

    const optional = new Set(
      value.membersOf('dependenciesMeta').flatMap((meta) => (meta.isTrue('optional') ? meta.key : [])),
    );
    for (const dependency of value.membersOf('dependencies')) {
      requests.push({ from: vertex, dependency, kind: optional.has(dependency.key) ? 'optional' : undefined });
    }
    for (const dependency of value.membersOf('optionalDependencies')) {
      requests.push({ from: vertex, dependency, kind: 'optional' });
    }
  }

  const overridden = requests.filter(({ from, dependency, kind }) => {
    const entry = index.take(dependency.key, dependency.text);
    if (entry) builder.depend(from, entry.vertex, dependency.keySpan, kind);
    return !entry;
  });
  for (const request of overridden) resolveByName(builder, index, request, isBerry);
  if (!isBerry && index.lastName) builder.notes.push(NO_ROOT_NOTE);
}

function berryEntries({ reading }: DependencyBuilder): Value[] {
  const [lock] = parseYaml(reading);
  const version = lock.required('__metadata').required('version');
  checkVersion(version, /^(?:[4-9]|10)$/, "Yarn's lock file", 'version 1, and versions 4 to 10 of Yarn 2 and later');
  return lock.members.filter(({ key }) => key !== '__metadata');
}

function classicEntries({ reading }: DependencyBuilder): readonly Value[] {
  const header = /^# yarn lockfile v(?!1\b)(\d+)/m.exec(reading.text);
  if (!header) return parseYarn1(reading).members;
  const message = `This is version ${header[1]} of Yarn's lock file. Edgewise reads version 1, and those of Yarn 2 and later.`;
  throw new SyntaxProblem(header.index, header.index + header[0].length, message);
}

/** The real name in `alias@npm:name@range`, or else the descriptor's own. */
function aliasedName(descriptor: string): string {
  const { name, version = '' } = splitPackage(descriptor);
  return /^npm:(?:@|[a-z])/i.test(version) ? splitPackage(version.slice('npm:'.length)).name : name;
}

/** `resolutions` and catalogs replace a range, and the lock file then has only the replacement. */
function resolveByName(builder: DependencyBuilder, index: DescriptorIndex, request: Request, isBerry: boolean): void {
  const { key: name, text: range, keySpan } = request.dependency;
  const candidates = index.replacementsFor(name);
  if (candidates.length === 0) {
    // Yarn sorts its entries. Yarn 1 lists no workspace, so there a gap before the end need not be a fault.
    if (isBerry || name > index.lastName) throw missingEntry(`${name}@${range}`, keySpan);
    return builder.reading.report('ignored-content', keySpan, leftOutMessage(`${name}@${range}`));
  }
  const [newest] = candidates;
  builder.depend(request.from, newest.vertex, keySpan, request.kind);
  if (isBerry && candidates.length === 1) return;
  const message = `No entry is listed for ${shownName(`${name}@${range}`)}. It is taken to be version ${shownName(newest.version)}.`;
  builder.reading.report('assumed-reading', keySpan, message);
}

class DescriptorIndex {
  /** The greatest name that has an entry. */
  lastName = '';
  private readonly entries = new Map<string, Entry>();
  private readonly byName = new Map<string, string[]>();
  private readonly taken = new Set<string>();
  private readonly replacements = new Map<string, Entry[]>();

  add(written: string, entry: Entry): void {
    const { name, version = '' } = splitPackage(written);
    const descriptor = normalDescriptor(name, version);
    this.entries.set(descriptor, entry);
    if (name > this.lastName) this.lastName = name;
    if (!this.byName.get(name)?.push(descriptor)) this.byName.set(name, [descriptor]);
  }

  /** The entry for a range, which from then on counts as asked for. */
  take(name: string, range: string): Entry | undefined {
    const descriptor = normalDescriptor(name, range);
    this.taken.add(descriptor);
    return this.entries.get(descriptor);
  }

  /** The versions of a name under a range that nothing asks for, or else all. The newest first. */
  replacementsFor(name: string): Entry[] {
    const known = this.replacements.get(name);
    if (known) return known;
    const all = this.byName.get(name) ?? [];
    // Yarn adds its built-in patches beside the ranges that they patch.
    const unasked = all.filter((descriptor) => !this.taken.has(descriptor) && !descriptor.includes('builtin<'));
    const entries = (unasked.length > 0 ? unasked : all).map((descriptor) => this.entries.get(descriptor)!);
    const distinct = [...new Map(entries.map((entry) => [entry.vertex, entry])).values()];
    distinct.sort((a, b) => compareVersions(b.version, a.version));
    this.replacements.set(name, distinct);
    return distinct;
  }
}

/** Berry writes the protocol `npm:` only in some places, and binds a path to its owner after `::`. */
function normalDescriptor(name: string, range: string): string {
  return `${name}@${range.replace(/^npm:|::locator=.*$/g, '')}`;
}
