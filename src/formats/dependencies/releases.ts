import { SyntaxProblem } from '../../document/problem';
import { shownName } from '../../text/wording';
import type { DependencyBuilder } from './builder';
import { missingEntry } from './errors';
import type { Value } from './syntax/value';

/** A `[[package]]` table of a lock file in TOML. */
export interface Release {
  readonly entry: Value;
  readonly vertex: number;
  readonly version: string | undefined;
}

/** The packages of such a file, by name. */
export class Releases {
  readonly all: Release[] = [];
  private readonly byName = new Map<string, Release[]>();
  private readonly byVersion = new Map<string, Release>();

  /** Names that `normalize` makes equal are the same package. */
  constructor(
    builder: DependencyBuilder,
    entries: readonly Value[],
    private readonly normalize = (name: string): string => name,
  ) {
    for (const entry of entries) {
      const name = entry.required('name');
      const version = entry.textOf('version');
      const release = { entry, version, vertex: builder.declare(name.text, version, name) };
      const key = normalize(name.text);
      this.all.push(release);
      this.byVersion.set(`${key} ${version}`, release);
      if (!this.byName.get(key)?.push(release)) this.byName.set(key, [release]);
    }
  }

  named(name: string): readonly Release[] {
    return this.byName.get(this.normalize(name)) ?? [];
  }

  /** The tools leave out the version where a name has only one. Throws if there is no such entry, or several. */
  resolve(name: string, version: string | undefined, place: Value): Release {
    const all = this.named(name);
    const release = version === undefined ? all[0] : this.byVersion.get(`${this.normalize(name)} ${version}`);
    if (!release) throw missingEntry(version === undefined ? name : `${name}@${version}`, place);
    if (version !== undefined || all.length === 1) return release;
    const unversioned = all.find((each) => each.version === undefined);
    if (unversioned) return unversioned;
    const message = `${shownName(name)} has several entries, and this does not say which. The file was merged by hand.`;
    throw new SyntaxProblem(place.start, place.end, message);
  }
}

/** As PEP 503 has it. */
export function normalPythonName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}
