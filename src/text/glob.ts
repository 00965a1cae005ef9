import { loadPicomatch } from './on-demand';

/** picomatch refuses longer patterns. */
const MAX_GLOB_LENGTH = 65_536;

/**
 * Returns a test of whether a name matches any of the globs. `*` stays within a path segment and `**` crosses them.
 * A name also matches itself, so that `pages/[id].ts` needs no escapes.
 */
export function globMatcher(globs: readonly string[]): (name: string) => boolean {
  const normal = globs.map((glob) => glob.normalize('NFC'));
  const literals = new Set(normal);
  const patterns = normal
    .filter((glob) => /[*?[{(!\\]/.test(glob) && glob.length <= MAX_GLOB_LENGTH)
    .map((glob) => loadPicomatch().makeRe(withPlainDots(glob), { dot: true }));
  return (name) => {
    if (literals.has(name)) return true;
    const plain = withPlainDots(name);
    return patterns.some((pattern) => pattern.test(plain));
  };
}

/** No wildcard matches the segments `.` and `..` of a path. In a name they are text, so they get a stand-in. */
function withPlainDots(path: string): string {
  if (!path.startsWith('.') && !path.includes('/.')) return path;
  return path.replace(/^\.\/(?=.)/, '').replace(/(?<=^|\/)\.\.?(?=\/|$)/g, (dots) => '\uE000'.repeat(dots.length));
}
