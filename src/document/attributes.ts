export type Attributes = ReadonlyMap<string, string>;

export const NO_ATTRIBUTES: Attributes = new Map();

/** Gives equal sets of attributes one number, so that an edge holds a number and repeats are cheap to find. */
export class AttributeSets {
  private readonly sets: Attributes[] = [NO_ATTRIBUTES];
  private readonly numbers = new Map<string, number>();

  get count(): number {
    return this.sets.length;
  }

  /** The number of this set; 0 for none. */
  add(attributes: Attributes | undefined): number {
    if (attributes === undefined || attributes.size === 0) return 0;
    const key = JSON.stringify([...attributes].sort(([a], [b]) => (a < b ? -1 : 1)));
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.sets.push(new Map(attributes)) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  get(number: number): Attributes {
    return this.sets[number];
  }
}

/** Both sets, where the second wins. */
export function mergeAttributes(under: Attributes, over: Attributes): Attributes {
  return over.size === 0 ? under : under.size === 0 ? over : new Map([...under, ...over]);
}
