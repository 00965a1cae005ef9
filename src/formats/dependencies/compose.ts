import type { EdgeKind } from '../../document/packages';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import type { DependencyBuilder } from './builder';
import { NamedParts } from './named-parts';
import type { Value } from './syntax/value';
import { parseYaml } from './syntax/yaml';

interface Reference {
  readonly name: string;
  readonly place: Span;
  readonly kind?: EdgeKind;
}

/** The most services that `extends` is followed through. */
const MAX_EXTENDS = 100;

/** A Compose file: its services, and every way in which one names another. */
export function readCompose(builder: DependencyBuilder): void {
  const { reading } = builder;
  const documents = parseYaml(reading);
  const parts = new NamedParts(builder, 'service');
  const lists = documents.map(servicesOf);
  for (const list of lists) parts.declare(list);
  const services = lists.flat();
  const byName = new Map(services.map((service) => [service.key, service]));
  parts.elsewhere = otherFiles(reading.fileName, documents, services);
  if (documents.some((document) => document.get('include'))) {
    builder.notes.push('The files under "include" are not read, so their services are missing.');
  }

  for (const service of services) {
    reading.attempt(() => {
      for (const { name, place, kind } of lineageOf(service, byName).flatMap(referencesOf)) {
        if (!name.includes('$')) parts.depend(service.key, name, place, kind);
        else reading.reportOnce('ignored-content', place, `${shownName(name)} has a variable, so it is left out.`);
      }
    });
  }
  if (services.some((service) => service.kind === 'map' && extendsOtherFile(service))) {
    builder.notes.push('A service extends one in another file. That file is not read, so edges may be missing.');
  }
}

/** The first version of the format has its services at the top. */
function servicesOf(document: Value): readonly Value[] {
  if (document.members.some(({ key }) => key === 'services')) return document.membersOf('services');
  return document.members.filter((member) => !member.key.startsWith('x-') && isComplete(member));
}

function isComplete(service: Value): boolean {
  return service.kind === 'map' && ['image', 'build', 'extends', 'provider'].some((key) => service.get(key));
}

function extendsOtherFile(service: Value): boolean {
  const base = service.get('extends');
  return base?.kind === 'map' && base.get('file') !== undefined;
}

/** Why Compose may have more services than this file, if there is a sign of it. */
function otherFiles(fileName: string, documents: readonly Value[], services: readonly Value[]): string | undefined {
  if (documents.some((document) => document.get('include'))) return 'It may come from another file, through "include".';
  const isOverride = /compose[.-][^/\\]+\.ya?ml$|[.-]compose\.ya?ml$/i.test(
    fileName.replace(/docker-(?=compose)/i, ''),
  );
  if (isOverride || !services.every(isComplete))
    return 'It may come from another file that Compose merges with this one.';
  return undefined;
}

/** A service, and those of this file that it extends. */
function lineageOf(service: Value, byName: ReadonlyMap<string, Value>): Value[] {
  const lineage: Value[] = [];
  for (let next: Value | undefined = service; next && !lineage.includes(next);) {
    if (lineage.push(next) > MAX_EXTENDS)
      throw service.problem(`This extends more than ${MAX_EXTENDS} services in a row.`);
    const base: Value | undefined = extendsOtherFile(next) ? undefined : next.get('extends');
    next = base && byName.get((base.kind === 'map' ? base.required('service') : base).text);
  }
  return lineage;
}

function referencesOf(service: Value): Reference[] {
  const references: Reference[] = [];
  const written = (list: Value | undefined): Value[] => (list?.items ?? []).filter(({ kind }) => kind !== 'null');

  const dependsOn = service.get('depends_on');
  if (dependsOn?.kind === 'map') {
    for (const entry of dependsOn.members) {
      const isOptional = entry.kind === 'map' && entry.get('required') !== undefined && !entry.isTrue('required');
      references.push({ name: entry.key, place: entry.keySpan, kind: isOptional ? 'optional' : undefined });
    }
  } else {
    for (const place of written(dependsOn)) references.push({ name: place.text, place });
  }

  // `service:alias` and `service:ro`.
  for (const place of [...written(service.get('links')), ...written(service.get('volumes_from'))]) {
    if (!place.text.startsWith('container:')) references.push({ name: place.text.split(/:(?![-?+])/)[0], place });
  }

  const addPrefixed = (place: Value | undefined, kind?: EdgeKind): void => {
    const name = place?.kind === 'text' && /^(?:[\w.-]+=)?service:(.+)$/.exec(place.text)?.[1];
    if (name) references.push({ name, place, kind });
  };
  for (const key of ['network_mode', 'ipc', 'pid']) addPrefixed(service.get(key));
  const build = service.get('build');
  if (build?.kind === 'map')
    for (const context of build.get('additional_contexts')?.children ?? []) addPrefixed(context, 'build');
  return references;
}
