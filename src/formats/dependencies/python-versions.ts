import { compareVersions } from '../../document/packages';

/** Whether a version meets a constraint of PEP 440 or of Poetry, such as `>=1.2,<2 || ^3.1`. */
export function satisfies(version: string, constraint: string): boolean {
  return constraint.split(/\|\|?/).some((alternative) => {
    const clauses = alternative.matchAll(/(===?|!=|~=|[<>]=?|[~^]|) {0,3}([\w*][\w.*+!-]*)/g);
    return [...clauses].every(([, operator, bound]) => meets(version, operator, bound));
  });
}

function meets(version: string, operator: string, bound: string): boolean {
  const [have, want] = [numbersOf(version), numbersOf(bound)];
  const startsAlike = (length: number): boolean => want.slice(0, length).every((part, at) => part === (have[at] ?? 0));
  // A local label, such as `+cpu`, counts only if the bound has one.
  const order = compareVersions(
    withoutZeros(bound.includes('+') ? version : version.split('+')[0]),
    withoutZeros(bound),
  );
  const isEqual = bound.endsWith('*') ? startsAlike(want.length) : order === 0;
  switch (operator) {
    case '<':
      return order < 0;
    case '<=':
      return order <= 0;
    case '>':
      return order > 0;
    case '>=':
      return order >= 0;
    case '!=':
      return !isEqual;
    case '~=':
      return order >= 0 && startsAlike(want.length - 1);
    case '~':
      return order >= 0 && startsAlike(2);
    case '^':
      return order >= 0 && startsAlike(want.findIndex((part) => part > 0) + 1 || want.length);
    default:
      return isEqual;
  }
}

function numbersOf(version: string): number[] {
  return /^\d+(?:\.\d+)*/.exec(version)?.[0].split('.').map(Number) ?? [];
}

/** 1.2.0 is the same version as 1.2. */
function withoutZeros(version: string): string {
  const numbers = numbersOf(version);
  while (numbers.length > 1 && numbers.at(-1) === 0) numbers.pop();
  return version.replace(/^\d+(?:\.\d+)*/, numbers.join('.'));
}
