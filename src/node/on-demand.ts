// Few commands need these libraries, and two hook the process's signals as they load. Each is a file of its own in dist.
/* eslint-disable @typescript-eslint/no-require-imports */

export const loadAtomically = (): typeof import('atomically') => require('atomically') as typeof import('atomically');

export const loadLockfile = (): typeof import('proper-lockfile') =>
  require('proper-lockfile') as typeof import('proper-lockfile');

/** With its WebAssembly and its fonts. Only the npm package has it. */
type Resvg = typeof import('@resvg/resvg-wasm') & { readonly wasm: Uint8Array; readonly fonts: readonly Uint8Array[] };

export const loadResvg = (): Resvg => require('@resvg/resvg-wasm') as Resvg;

/** It loads all of Node's streams. */
export const loadTty = (): typeof import('node:tty') => require('node:tty') as typeof import('node:tty');
