// The executable. Compiling the command line takes longer than a small command does, so its bundles are loaded with the
// bytecode that the build cached. V8 rejects a cache from another version of itself, and then compiles as usual.
import { existsSync, readFileSync } from 'node:fs';
import { Script } from 'node:vm';

type Wrapper = (require: (name: string) => unknown, module: { exports: unknown }, folder: string) => void;

/** What has been loaded, by the name of its bundle. The build takes the caches from these. */
export const loaded = new Map<string, { readonly script: Script; readonly module: { exports: unknown } }>();

function load(bundle: string): unknown {
  if (!loaded.has(bundle)) {
    const [filename, cache] = [`${__dirname}/${bundle}.js`, `${__dirname}/${bundle}.cache`];
    const source = `(function (require, module, __dirname) {${readFileSync(filename, 'utf8')}\n})`;
    const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
    const own = { exports: {} };
    loaded.set(bundle, { script, module: own });
    (script.runInThisContext() as Wrapper)(requireFromBundle, own, __dirname);
  }
  return loaded.get(bundle)!.module.exports;
}

function requireFromBundle(name: string): unknown {
  return name === './cli-extras.js' ? load('cli-extras') : module.require(name);
}

load('cli-main');
