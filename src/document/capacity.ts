import { parseDecimal } from '../text/numbers';

export function isCapacityKey(key: string): boolean {
  return key.length === 8 && key.toLowerCase() === 'capacity';
}

/** A decimal number, or infinity as Python, JavaScript, R, XML Schema and people write it. NaN for anything else. */
export function parseCapacity(text: string): number {
  const written = text.trim();
  return /^\+?(?:inf|infinity|infinite|unlimited|∞)$/i.test(written) ? Infinity : parseDecimal(written);
}
