// Finds the file behind a specifier, as TypeScript does in `bundler` mode, which covers what Node does.
import { exports as resolveExports, imports as resolveImports } from 'resolve.exports';
import type { Import } from '../import';
import { isWithin, join, parentOf, relative } from '../paths';
import { GENERATED, type Listing, type Missing, type Resolution } from '../resolution';
import { isDeclarationFile } from './dialect';
import { stringsOf } from './json';
import { splitPackageName, type Package, type Projects } from './projects';
import type { TsConfig } from './tsconfig';

const BUILTINS = new Set(
  `assert async_hooks buffer child_process cluster console constants crypto dgram diagnostics_channel dns domain events fs
http http2 https inspector module net os path perf_hooks process punycode querystring readline repl stream
string_decoder sys timers tls trace_events tty url util v8 vm wasi worker_threads zlib`.split(/\s/),
);

/** What a written extension may stand for. TypeScript takes declarations first, but it is the code that runs. */
const ENDINGS = new Map([
  ['', ['.ts', '.tsx', '.js', '.jsx', '.d.ts']],
  ['.js', ['.ts', '.tsx', '.js', '.jsx', '.d.ts']],
  ['.ts', ['.ts', '.tsx', '.js', '.jsx', '.d.ts']],
  ['.tsx', ['.tsx', '.ts', '.jsx', '.js', '.d.ts']],
  ['.mts', ['.mts', '.mjs', '.d.mts']],
  ['.cts', ['.cts', '.cjs', '.d.cts']],
  ['.jsx', ['.tsx', '.ts', '.jsx', '.js', '.d.ts']],
  ['.mjs', ['.mts', '.mjs', '.d.mts']],
  ['.cjs', ['.cts', '.cjs', '.d.cts']],
]);
/** Those that Node and the bundlers add, React Native's among them. */
const FURTHER_ENDINGS = [
  ...['.mts', '.mjs', '.cts', '.cjs', '.vue', '.svelte', '.json', '.node'],
  ...['.native', '.ios', '.android', '.web'].flatMap((platform) => ENDINGS.get('')!.map((ending) => platform + ending)),
];
const SCRIPT_EXTENSION = /(?:\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_FOLDERS = ['src', 'source', 'lib', '.'];
const ALIAS_HINT = 'If it is an alias of a bundler, add it to "paths" in tsconfig.json or jsconfig.json.';

/** An import with what its file contributes. */
interface Request {
  readonly folder: string;
  readonly config: TsConfig | undefined;
  readonly isType: boolean;
  readonly isRequire: boolean;
}

/** What relative imports have found from a folder, by the rest of their path. A whole path takes long to hash. */
interface Folder {
  readonly path: string;
  readonly found: Map<string, Resolution>;
}

/** The files of one folder and one project, which all get the same answers. */
export interface Place {
  readonly config: TsConfig | undefined;
  /** The folder, and those above it as far as an import has climbed. */
  readonly folders: Folder[];
  /** The answers for specifiers that are not relative, which hold for the whole package. */
  readonly bare: Map<string, Resolution>;
}

/** A specifier, taken apart once for all the files that use it. */
interface Specifier {
  /** Without a bundler's query or loader. */
  readonly path: string;
  readonly hasQuery: boolean;
  readonly isRelative: boolean;
  /** For a plain relative path: its number of `../`, and what follows from a slash on. Else -1 and nothing. */
  readonly climbs: number;
  readonly rest: string;
}

function parseSpecifier(text: string): Specifier {
  const plain = /^(?:\.|\.\.((?:\/\.\.){0,99}))((?:\/[^./?!][^/?!]*){1,99})$/.exec(text);
  if (plain) {
    const climbs = plain[1] === undefined ? 0 : 1 + plain[1].length / '/..'.length;
    return { path: text, hasQuery: false, isRelative: true, climbs, rest: plain[2] };
  }
  const hasQuery = /[?!]/.test(text);
  const path = hasQuery ? text.slice(text.lastIndexOf('!') + 1).split('?')[0] : text;
  return { path, hasQuery, isRelative: /^\.\.?(?:\/|$)/.test(path), climbs: -1, rest: '' };
}

/** It remembers its answers, so make a new one when files come or go. */
export class JavaScriptResolver {
  private readonly specifiers = new Map<string, Specifier>();
  private readonly found = new Map<string, Resolution | undefined>();
  private readonly foundForTypes = new Map<string, Resolution | undefined>();
  private readonly bare = new Map<TsConfig | undefined, Map<Package | undefined, Map<string, Resolution>>>();
  private readonly folders = new Map<string, Folder>();
  private lastPlace: Place | undefined = undefined;

  constructor(
    private readonly files: Listing,
    private readonly projects: Projects,
  ) {}

  placeOf(file: string): Place {
    const folder = parentOf(file);
    const config = this.projects.configOf(file, folder);
    const last = this.lastPlace;
    if (last?.folders[0].path === folder && last.config === config) return last;
    const owner = this.projects.packagesAbove(folder)[0];
    const byOwner = this.bare.get(config) ?? this.bare.set(config, new Map()).get(config)!;
    const bare = byOwner.get(owner) ?? byOwner.set(owner, new Map()).get(owner)!;
    return (this.lastPlace = { config, folders: [this.folderAt(folder)], bare });
  }

  resolve({ specifier, kind, isRequire = false }: Import, { config, folders, bare }: Place): Resolution {
    let parsed = this.specifiers.get(specifier);
    if (!parsed) this.specifiers.set(specifier, (parsed = parseSpecifier(specifier)));
    const { path, climbs, rest } = parsed;
    let found: Resolution | undefined;
    while (folders.length <= climbs) folders.push(this.folderAt(parentOf(folders[folders.length - 1].path)));
    const known = climbs >= 0 && kind !== 'type' && !config?.suffixes ? folders[climbs].found : undefined;
    if ((found = known?.get(rest))) return found;
    const request = { folder: folders[0].path, config, isType: kind === 'type', isRequire };
    if (climbs >= 0 && (found = this.at(folders[climbs].path + rest, request))) known?.set(rest, found);
    if (parsed.isRelative) {
      found ??= this.resolveRelative(path, request);
    } else {
      const key = request.isType || isRequire ? `${path}\n${request.isType} ${isRequire}` : path;
      found = bare.get(key);
      if (!found) bare.set(key, (found = this.resolveBare(path, request)));
    }
    // A bundler's query or loader, as in `./a?raw`, gives the file's text or address and does not run it.
    return parsed.hasQuery && found.type === 'file' ? { ...found, kind: 'dynamic' } : found;
  }

  private folderAt(path: string): Folder {
    let folder = this.folders.get(path);
    if (!folder) this.folders.set(path, (folder = { path, found: new Map() }));
    return folder;
  }

  private resolveRelative(specifier: string, request: Request): Resolution {
    const base = join(request.folder, specifier);
    const found = /(?:^|\/)\.{0,2}$/.test(specifier) ? this.inFolder(base, request) : this.at(base, request);
    if (found) return found;
    const rootDirs = request.config?.rootDirs ?? [];
    const own = rootDirs.findLast((root) => isWithin(root, base));
    const bases = own === undefined ? [] : rootDirs.map((root) => join(root, relative(own, base)));
    // SvelteKit and React Router write these into a folder of their own.
    return (
      this.atAny(bases, request) ?? (/\/(?:\$types|\+types\/)/.test(specifier) ? GENERATED : missing([base, ...bases]))
    );
  }

  private resolveBare(specifier: string, request: Request): Resolution {
    const { folder, config } = request;
    const { projects } = this;
    const aliased = config ? aliasTargets(config, specifier) : undefined;
    const found =
      (aliased && this.atAny(aliased.paths, request)) ??
      (config?.baseUrl === undefined ? undefined : this.at(join(config.baseUrl, specifier), request));
    if (found) return found;

    const { name, subpath } = splitPackageName(specifier);
    if (specifier.startsWith('node:')) return { type: 'builtin', name: specifier };
    if (BUILTINS.has(name) && !projects.dependency(name, folder)) return { type: 'builtin', name: `node:${specifier}` };
    if (/^[\w+-]+:/.test(specifier))
      return /^(?:npm|jsr|https?):/.test(specifier) ? { type: 'package', name: specifier } : GENERATED;
    const own = projects.packagesAbove(folder).at(0);
    if (specifier.startsWith('#') && own?.manifest.imports) return this.inImports(own, specifier, request);
    const local = projects.localPackage(name, folder);
    if (local) return this.inPackage(local, subpath, request);
    if (projects.dependency(name, folder)) return { type: 'package', name };
    if (aliased?.isSpecific) return missing(aliased.paths);
    return (
      this.resolveUndeclared(specifier, own?.folder ?? (config ? parentOf(config.path) : undefined), request) ?? {
        type: 'package',
        name,
      }
    );
  }

  /** Tells an alias that only a bundler's settings know from a package that is not declared. */
  private resolveUndeclared(specifier: string, root: string | undefined, request: Request): Resolution | undefined {
    const inRoot = (path: string): string[] => (root === undefined ? [] : [join(root, path)]);
    // SvelteKit and Nuxt keep their aliases in a tsconfig.json that they generate.
    if (/^\$lib(?:\/|$)/.test(specifier)) {
      const bases = inRoot(`src/${specifier.slice(1)}`);
      return this.atAny(bases, request) ?? missing(bases);
    }
    if (/^[@~]+\//.test(specifier) && this.projects.dependency('nuxt', request.folder)) {
      const path = specifier.replace(/^[@~]+\//, '');
      const bases = [...inRoot(`app/${path}`), ...inRoot(path)];
      return this.atAny(bases, request) ?? missing(bases);
    }
    if (specifier.startsWith('/')) {
      const bases = [specifier, ...inRoot(`.${specifier}`), ...inRoot(`public${specifier}`)];
      return this.atAny(bases, request) ?? (specifier.startsWith('/@') ? GENERATED : missing(bases));
    }
    const path = specifier.replace(/^[@~$#]+\/?/, '');
    const isLocal =
      /^(?:[@~]+(?:\/|$)|#.*\/)/.test(specifier) ||
      (specifier.includes('/') && this.atAny([...inRoot(path), ...inRoot(`src/${path}`)], request) !== undefined);
    if (isLocal) return missing([], ALIAS_HINT);
    return /^[~$#]|^$/.test(specifier) ? GENERATED : undefined;
  }

  private inImports(own: Package, specifier: string, request: Request): Resolution {
    const targets = mappedTargets(resolveImports, own, specifier, request);
    const bare = targets.find((target) => !/^[.#]/.test(target));
    const paths = targets.filter((target) => target.startsWith('.')).map((target) => join(own.folder, target));
    return this.sourceOf(own, paths, request) ?? (bare ? this.resolveBare(bare, request) : missing(paths));
  }

  private inPackage(local: Package, subpath: string, request: Request): Resolution {
    const { folder, manifest } = local;
    const targets = mappedTargets(resolveExports, local, subpath, request);
    if (subpath === '.') targets.push(...entryPoints(local, request), 'index');
    else if (targets.length === 0) targets.push(subpath);
    const paths = targets.map((target) => join(folder, target));
    const found = this.sourceOf(local, paths, request) ?? this.at(join(`${folder}/src`, subpath), request);
    if (found) return found;
    // A style sheet that is not built yet hides no import, but a script would.
    if (!paths.some((path) => SCRIPT_EXTENSION.test(path)) && subpath !== '.') return missing(paths);
    return missing([], `No source file of the package ${String(manifest.name)} fits its "exports" or "main".`);
  }

  /** The file that a package's target is, or else the one that it is built from. */
  private sourceOf(local: Package, paths: readonly string[], request: Request): Resolution | undefined {
    const found = this.atAny(paths, request);
    if (found && (request.isType || found.type !== 'file' || !isDeclarationFile(found.path))) return found;
    const stems = paths.map((path) => path.replace(SCRIPT_EXTENSION, ''));
    const sourceFolders = SOURCE_FOLDERS.map((name) => join(local.folder, name));
    const bases: string[] = [];
    for (const { outDirs, rootDir } of this.projects.buildConfigsOf(local)) {
      for (const stem of stems) {
        const out = outDirs.find((each) => isWithin(each, stem));
        if (out === undefined) continue;
        for (const root of rootDir === undefined ? sourceFolders : [rootDir])
          bases.push(join(root, relative(out, stem)));
      }
    }
    // Bundlers keep the layout of the source below folders such as `dist/esm`.
    for (const stem of stems) {
      const segments = relative(local.folder, stem).split('/');
      for (let skipped = 1; skipped < segments.length; skipped++) {
        for (const root of sourceFolders) bases.push(join(root, segments.slice(skipped).join('/')));
      }
    }
    return this.atAny(bases, request) ?? found;
  }

  private atAny(bases: readonly string[], request: Request): Resolution | undefined {
    for (const base of bases) {
      const found = this.at(base, request);
      if (found) return found;
    }
    return undefined;
  }

  /** The file or the folder at a path. */
  private at(base: string, request: Request): Resolution | undefined {
    const known = request.config?.suffixes ? undefined : request.isType ? this.foundForTypes : this.found;
    let found = known?.get(base);
    if (found || known?.has(base)) return found;
    found =
      this.asFile(base, request) ?? this.inFolder(base, request) ?? this.withEnding(base, FURTHER_ENDINGS, request);
    known?.set(base, found);
    return found;
  }

  private asFile(base: string, request: Request): Resolution | undefined {
    const extension = /\.\w{1,11}$/.exec(base)?.[0] ?? '';
    const endings = extension && ENDINGS.get(extension);
    return (
      (endings ? this.withEnding(base.slice(0, -extension.length), endings, request) : undefined) ??
      (extension ? this.withEnding(base, [''], request) : undefined) ??
      this.withEnding(base, ENDINGS.get('')!, request)
    );
  }

  private inFolder(folder: string, request: Request): Resolution | undefined {
    const own = this.files.has(`${folder}/package.json`) ? this.projects.packagesAbove(folder).at(0) : undefined;
    for (const entry of own ? entryPoints(own, request) : []) {
      const path = join(folder, entry);
      const found = this.asFile(path, request) ?? this.asFile(`${path}/index`, request);
      if (found) return found;
    }
    return this.asFile(`${folder}/index`, request) ?? this.withEnding(`${folder}/index`, FURTHER_ENDINGS, request);
  }

  private withEnding(stem: string, endings: readonly string[], { config, isType }: Request): Resolution | undefined {
    const suffixes = config?.suffixes;
    const suffixed = suffixes ? endings.flatMap((ending) => suffixes.map((suffix) => suffix + ending)) : endings;
    for (let at = 0; at < suffixed.length; at++) {
      const file = this.files.get(stem + suffixed[at]);
      if (!file) continue;
      return (isType && this.files.get(file.path.replace(/\.([cm]?)jsx?$|(?<=\.svelte|\.vue)$/, '.d.$1ts'))) || file;
    }
    return undefined;
  }
}

function missing(bases: readonly string[], hint?: string): Missing {
  const candidates = bases.flatMap((base) => {
    const stem = base.replace(/\.[cm]?jsx?$/, '');
    const endings = [...(ENDINGS.get(base.slice(stem.length) || '') ?? []), ...FURTHER_ENDINGS];
    return [base, ...endings.map((ending) => stem + ending), `${base}/index.ts`];
  });
  return { type: 'missing', candidates, hint };
}

/** `isSpecific` unless the pattern is `*`, which every package matches too. */
function aliasTargets({ aliases }: TsConfig, specifier: string): { paths: string[]; isSpecific: boolean } | undefined {
  const alias = aliases.find(({ prefix, suffix }) =>
    suffix === undefined
      ? specifier === prefix
      : specifier.length >= prefix.length + suffix.length && specifier.startsWith(prefix) && specifier.endsWith(suffix),
  );
  if (!alias) return undefined;
  const matched = specifier.slice(alias.prefix.length, specifier.length - (alias.suffix?.length ?? 0));
  const paths = alias.targets.map((target) =>
    join(
      '',
      target.replace('*', () => matched),
    ),
  );
  return { paths, isSpecific: alias.prefix !== '' && !paths.some((path) => path.includes('/node_modules/')) };
}

function entryPoints({ manifest }: Package, { isType }: Request): string[] {
  const [types, code] = [
    [manifest.types, manifest.typings],
    [manifest.main, manifest.module, manifest.source],
  ];
  return stringsOf(isType ? [...types, ...code] : [...code, ...types]);
}

/** The targets in `exports` or `imports`: first under the conditions that hold, then under others that may lead to source. */
function mappedTargets(
  map: typeof resolveImports | typeof resolveExports,
  { manifest }: Package,
  entry: string,
  { config, isType, isRequire }: Request,
): string[] {
  const conditions = [...stringsOf(config?.options.customConditions), isRequire ? 'require' : 'import', 'node'];
  const sets = [
    isType ? [...conditions, 'types'] : conditions,
    ['source', 'development', 'svelte', 'browser', 'import', 'require'],
    [...conditions, 'types'],
  ];
  const targets = sets.flatMap((each) => {
    try {
      return stringsOf(map({ ...manifest, name: '' }, entry, { unsafe: true, conditions: each }));
    } catch {
      // It throws where nothing matches.
      return [];
    }
  });
  return [...new Set(targets)];
}
