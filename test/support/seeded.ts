import fc from 'fast-check';

/** Checks a property with a fixed seed, so that a failure can be run again. */
export function holds(property, numRuns = 300) {
  fc.assert(property, { seed: 20261221, numRuns });
}
