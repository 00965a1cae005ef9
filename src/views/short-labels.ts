// Shortens labels where no two become the same.
import { splitPackage } from '../document/packages';

const MAX_LENGTH = 34;
const HASH_LENGTH = 7;
/** A shorter shared start or end is not worth its ellipsis. */
const MIN_SHARED_LENGTH = 5;
/** A last segment that says little without the one before it. */
const VAGUE_SEGMENT = /^(?:.{0,4}|(?:index|main|mod|lib|__init__)\.\w+)$/;

/** A way to shorten. It is given all labels, and gives for each its shorter forms, the best first. */
type Shortening = (labels: readonly string[]) => (label: string) => string[];

const withoutVersion: Shortening = () => (label) => {
  const { name, version } = splitPackage(label);
  if (!version || !/^v?\d/.test(version)) return [];
  // Go's pseudo-versions end in a time and a commit.
  const commit = /\d{14}-([\da-f]{12})/.exec(version)?.[1].slice(0, HASH_LENGTH);
  return [name, `${name}@${commit ? `…${commit}` : version.replace(/\+.*/s, '…')}`];
};

const withShortHashes: Shortening = () => (label) => [
  label.replace(
    /(?<![\da-z])(?=\d*[a-f])[\da-f]{12,}(?![\da-z])|\b[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}\b/gi,
    (hash) => `${hash.slice(0, HASH_LENGTH)}…`,
  ),
];

const withoutFolders: Shortening = () => (label) => {
  // A scope is part of a package's name, and a slash among words is no path.
  if (label.startsWith('@') || /\s/.test(label)) return [];
  const starts = Array.from(label.matchAll(/[/\\]|::?(?=[^@]+@|[a-z])/gi), (match) => match.index).reverse();
  return starts
    .filter((start) => start > 2 && !VAGUE_SEGMENT.test(splitPackage(label.slice(start + 1)).name))
    .map((start) => `…${label.slice(start)}`);
};

const withoutSharedEnds: Shortening = (labels) => {
  const start = /^.*[\s._:/-]/s.exec(sharedStart(labels))?.[0].length ?? 0;
  const end = /^.*[\s._:/-]/s.exec(sharedStart(labels.map(reversed)))?.[0].length ?? 0;
  const [head, tail] = [start, end].map((length) => (labels.length > 2 && length >= MIN_SHARED_LENGTH ? length : 0));
  return (label) => {
    const rest = label.slice(head, label.length - tail);
    // A bare number no longer says what it counts.
    return /\p{L}/u.test(rest) ? [`${head ? '…' : ''}${rest}${tail ? '…' : ''}`] : [];
  };
};

const withoutMiddle: Shortening = () => (label) => {
  const characters = [...label];
  if (characters.length <= MAX_LENGTH || /\s/.test(label)) return [];
  return [MAX_LENGTH / 2, 6, MAX_LENGTH - 6].map(
    (head) => `${characters.slice(0, head).join('')}…${characters.slice(head + 1 - MAX_LENGTH).join('')}`,
  );
};

const SHORTENINGS = [withoutVersion, withShortHashes, withoutFolders, withoutSharedEnds, withoutMiddle];

/**
 * A short form of each label, without versions, the ends of hashes, folders, and what all labels share. A form is
 * taken only if it could stand for no other label, so labels that differ still do.
 *
 * @example shortLabels(['k8s.io/client-go@v1.0.0', 'k8s.io/klog@v0.3.1']).get('k8s.io/client-go@v1.0.0') // …/client-go
 */
export function shortLabels(labels: Iterable<string>): Map<string, string> {
  const distinct = [...new Set(labels)];
  const shortened = SHORTENINGS.reduce(shortenUnambiguously, distinct);
  return new Map(distinct.map((label, index) => [label, shortened[index]]));
}

function shortenUnambiguously(labels: string[], shortening: Shortening): string[] {
  const formsOf = shortening(labels);
  const forms = labels.map((label) => (label.includes('\n') ? [] : formsOf(label)));
  const claims = new Map<string, number>();
  labels.forEach((label, index) => {
    // `a/b` could be what `…/a/b` stands for.
    for (const form of new Set([label, ...forms[index]].map(bare))) claims.set(form, (claims.get(form) ?? 0) + 1);
  });
  return labels.map((label, index) => forms[index].find((form) => claims.get(bare(form)) === 1) ?? label);
}

function bare(form: string): string {
  return form.replace(/^…[/\\:]*/, '');
}

function sharedStart(labels: readonly string[]): string {
  return labels.reduce((shared, label) => {
    let length = 0;
    while (length < shared.length && shared[length] === label[length]) length++;
    return shared.slice(0, length);
  }, labels[0] ?? '');
}

function reversed(text: string): string {
  return text.split('').reverse().join('');
}
