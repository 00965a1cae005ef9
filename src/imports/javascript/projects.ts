// The packages and the TypeScript projects that a set of files belongs to.
import { globMatcher } from '../../text/glob';
import { ancestors, isWithin, join, nameOf, parentOf, relative } from '../paths';
import { objectOf, parseSettings, stringsOf, type Json } from './json';
import { TsConfigs, type TsConfig } from './tsconfig';

type PnpmWorkspace = typeof import('../../formats/dependencies/pnpm-workspace');

export interface Package {
  readonly folder: string;
  readonly manifest: Json;
}

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
const BUILD_CONFIG = 'tsconfig.build.json';
const SETTINGS_NAMES = ['package.json', 'pnpm-workspace.yaml', 'lerna.json', BUILD_CONFIG, ...CONFIG_NAMES];
const DEPENDENCY_FIELDS = ['dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];

export function isSettingsFile(path: string): boolean {
  return /\.(?:json|yaml)$/.test(path) && SETTINGS_NAMES.includes(nameOf(path));
}

/** `@a/b/c` is the subpath `./c` of the package `@a/b`. */
export function splitPackageName(specifier: string): { name: string; subpath: string } {
  const slash = specifier.indexOf('/', specifier.startsWith('@') ? specifier.indexOf('/') + 1 : 0);
  return slash < 0
    ? { name: specifier, subpath: '.' }
    : { name: specifier.slice(0, slash), subpath: `.${specifier.slice(slash)}` };
}

export class Projects {
  /** The text of each file that was asked for, so a change to any of these can change a resolution. */
  readonly texts = new Map<string, string | undefined>();
  private readonly packages = new Map<string, Package>();
  private readonly packagesByName = new Map<unknown, Package[]>();
  private readonly configs = new Map<string, TsConfig>();
  /** By folder: its `tsconfig.json`, or else its `jsconfig.json`. */
  private readonly ownConfigs = new Map<string, TsConfig>();
  private readonly configChains = new Map<string, TsConfig[]>();
  private readonly packageChains = new Map<string, Package[]>();
  private readonly memberTests = new Map<string, (path: string) => boolean>();

  /** Reads the settings among `files`, and those in the folders above `roots`. */
  static async load(
    roots: readonly string[],
    files: readonly string[],
    readFile: (path: string) => Promise<string | undefined>,
  ): Promise<Projects> {
    const projects = new Projects();
    const { texts, packages, packagesByName, configs } = projects;
    const read = async (path: string): Promise<string | undefined> => {
      if (!texts.has(path)) texts.set(path, await readFile(path));
      return texts.get(path);
    };
    const above = roots.flatMap((root) => ancestors(root).slice(1));
    const paths = new Set(above.flatMap((folder) => SETTINGS_NAMES.map((name) => `${folder}/${name}`)));
    for (const file of files.filter(isSettingsFile)) paths.add(file);
    await Promise.all(Array.from(paths, read));

    const found = [...paths].filter((path) => texts.get(path) !== undefined).sort();
    for (const path of found.filter((each) => nameOf(each) === 'package.json')) {
      const each = { folder: parentOf(path), manifest: parseSettings(texts.get(path)!) };
      packages.set(each.folder, each);
      const named = packagesByName.get(each.manifest.name);
      if (named) named.push(each);
      else packagesByName.set(each.manifest.name, [each]);
    }
    const loader = new TsConfigs(read, (specifier, folder) => projects.sharedConfigPaths(specifier, folder));
    for (const path of found.filter((each) => nameOf(each).includes('config'))) {
      configs.set(path, (await loader.load(path))!);
      // The paths are sorted, so tsconfig.json comes last.
      if (CONFIG_NAMES.includes(nameOf(path))) projects.ownConfigs.set(parentOf(path), configs.get(path)!);
    }
    return projects;
  }

  /** The nearest project that includes the file, itself or by a reference, as in an editor. Else the nearest one. */
  configOf(file: string, folder = parentOf(file)): TsConfig | undefined {
    const chain = this.configsAbove(folder);
    return (chain.length > 1 && chain.find((config) => config.includes(file))) || chain[0];
  }

  /** The projects that may say where a package's output goes. */
  buildConfigsOf({ folder }: Package): TsConfig[] {
    return [BUILD_CONFIG, ...CONFIG_NAMES].flatMap((name) => withReferences(this.configs.get(`${folder}/${name}`)));
  }

  /** The packages that hold a folder, from the nearest outwards. */
  packagesAbove(folder: string): Package[] {
    let chain = this.packageChains.get(folder);
    if (!chain) {
      const own = this.packages.get(folder);
      chain = folder === '' ? [] : this.packagesAbove(parentOf(folder));
      this.packageChains.set(folder, (chain = own ? [own, ...chain] : chain));
    }
    return chain;
  }

  /** The version or the link by which code in a folder depends on a package, and the package that says so. */
  dependency(name: string, folder: string): { range: string; of: Package } | undefined {
    for (const each of this.packagesAbove(folder)) {
      for (const field of DEPENDENCY_FIELDS) {
        const range = objectOf(each.manifest[field])[name];
        if (typeof range === 'string') return { range, of: each };
      }
    }
    return undefined;
  }

  /** The package in this repository that an install would link under a name. */
  localPackage(name: string, folder: string): Package | undefined {
    const own = this.packagesAbove(folder).at(0);
    if (own?.manifest.name === name && own.manifest.exports !== undefined) return own;
    const { range = '', of } = this.dependency(name, folder) ?? {};
    const link = /^(?:file:|link:|portal:|workspace:(?=\.)|(?=\.\.?\/))(.*)/.exec(range)?.[1];
    if (link !== undefined) return this.packages.get(join(of!.folder, link));
    if (range.startsWith('npm:')) return undefined;
    const named = this.packagesByName.get(/^workspace:(.+)@/.exec(range)?.[1] ?? name) ?? [];
    if (named.length === 1 && range.startsWith('workspace:')) return named[0];
    for (const root of named.length > 0 ? ancestors(folder) : []) {
      const member = named.find((each) => isWithin(root, each.folder) && this.isMember(root, each));
      if (member) return member;
    }
    return undefined;
  }

  private isMember(root: string, { folder }: Package): boolean {
    let test = this.memberTests.get(root);
    if (!test) {
      const globs = this.workspaceGlobs(root).map((glob) => glob.replace(/^(!?)\.\/|\/$/g, '$1'));
      const isListed = globMatcher(
        globs.filter((glob) => !glob.startsWith('!')),
        'shell',
      );
      const isExcluded = globMatcher(
        globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1)),
        'shell',
      );
      this.memberTests.set(root, (test = (path) => isListed(path) && !isExcluded(path)));
    }
    return test(relative(root, folder) || '.');
  }

  private workspaceGlobs(root: string): string[] {
    const workspaces = this.packages.get(root)?.manifest.workspaces;
    const pnpm = this.texts.get(`${root}/pnpm-workspace.yaml`);
    return [
      workspaces,
      objectOf(workspaces).packages,
      parseSettings(this.texts.get(`${root}/lerna.json`) ?? '').packages,
      pnpm && (require('../../formats/dependencies/pnpm-workspace') as PnpmWorkspace).pnpmWorkspaceGlobs(pnpm),
    ].flatMap(stringsOf);
  }

  private sharedConfigPaths(specifier: string, folder: string): string[] {
    const { name, subpath } = splitPackageName(specifier);
    const local = this.localPackage(name, folder);
    if (!local) return this.packagesAbove(folder).map((each) => `${each.folder}/node_modules/${specifier}`);
    const exported = stringsOf(objectOf(local.manifest.exports)[subpath]);
    return [...exported, subpath].map((path) => join(local.folder, path));
  }

  /** For each folder with a project, from the nearest outwards, that project and those that it refers to. */
  private configsAbove(folder: string): TsConfig[] {
    let chain = this.configChains.get(folder);
    if (!chain) {
      const own = this.ownConfigs.get(folder);
      chain = folder === '' ? [] : this.configsAbove(parentOf(folder));
      this.configChains.set(folder, (chain = own ? [...withReferences(own), ...chain] : chain));
    }
    return chain;
  }
}

function withReferences(config: TsConfig | undefined): TsConfig[] {
  const all = new Set(config && [config]);
  for (const each of all) for (const reference of each.references) all.add(reference);
  return [...all];
}
