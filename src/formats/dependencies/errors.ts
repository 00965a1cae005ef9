import { SyntaxProblem } from '../../document/problem';
import type { Span } from '../../text/span';
import { shownName } from '../../text/wording';
import type { Value } from './syntax/value';

/** Throws if git has left the markers of a merge conflict. */
export function refuseConflict(text: string): void {
  if (!text.includes('<<<<<<<') && !text.includes('>>>>>>>')) return;
  const marker = /^(?:<{7}|>{7})(?: .*)?$/m.exec(text);
  if (!marker) return;
  const message = 'The file has an unresolved merge conflict. Resolve it, or let its tool write the file again.';
  throw new SyntaxProblem(marker.index, marker.index + marker[0].length, message);
}

/** Throws unless a format's version is among the `known`, which `listed` puts into words. */
export function checkVersion(version: Value, known: RegExp, file: string, listed: string): void {
  if (known.test(version.text)) return;
  const message = `This is version ${shownName(version.text)} of ${file}. Edgewise reads ${listed}.`;
  throw new SyntaxProblem(version.start, version.end, message);
}

/** For a format in which every dependency has an entry. */
export function missingEntry(name: string, { start, end }: Span): SyntaxProblem {
  const message = `${shownName(name)} is needed here, but has no entry. The file is cut short, or was merged by hand.`;
  return new SyntaxProblem(start, end, message);
}

/** For a format in which a dependency may have no entry. */
export function leftOutMessage(name: string): string {
  return `${shownName(name)} is needed here, but has no entry, so it is left out. The file may be out of date.`;
}
