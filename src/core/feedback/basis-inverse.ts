/**
 * The inverse of a square matrix that changes by one row, one column or both at a time, each in O(n²). It is dense, but
 * the work skips zeros. Its rows stand for the matrix's columns, and its columns for the matrix's rows.
 */
export class BasisInverse {
  size = 0;
  /** Entries read or written so far. */
  steps = 0;
  private stride = 0;
  private entries = new Float64Array(0);
  private readonly nonzeros: Int32Array;

  constructor(maxSize: number) {
    this.nonzeros = new Int32Array(maxSize);
  }

  addRowTo(row: number, target: Float64Array): void {
    const { entries, size } = this;
    for (let column = 0, at = row * this.stride; column < size; column++) target[column] += entries[at++];
    this.steps += size;
  }

  /** `result` becomes the inverse times `vector`. */
  multiply(vector: Float64Array, result: Float64Array): void {
    const { entries, size, stride, nonzeros } = this;
    const count = this.findNonzeros(vector);
    for (let row = 0; row < size; row++) {
      let sum = 0;
      for (let at = 0, base = row * stride; at < count; at++)
        sum += entries[base + nonzeros[at]] * vector[nonzeros[at]];
      result[row] = sum;
    }
    this.steps += size * (count + 4);
  }

  /** Subtracts `factor` times the outer product of `left` and `right`. */
  subtractProduct(left: Float64Array, right: Float64Array, factor: number): void {
    const { entries, size, stride, nonzeros } = this;
    const count = this.findNonzeros(right);
    for (let row = 0; row < size; row++) {
      if (Math.abs(left[row]) < NEGLIGIBLE) continue;
      const times = factor * left[row];
      for (let at = 0, base = row * stride; at < count; at++)
        entries[base + nonzeros[at]] -= times * right[nonzeros[at]];
      this.steps += count;
    }
  }

  setRow(row: number, values: Float64Array, factor: number): void {
    for (let column = 0; column < this.size; column++)
      this.entries[row * this.stride + column] = factor * values[column];
  }

  setColumn(column: number, values: Float64Array, factor: number): void {
    for (let row = 0; row < this.size; row++) this.entries[row * this.stride + column] = factor * values[row];
  }

  /** Adds a last row and column, which the caller must set. */
  grow(): void {
    const { entries, size, stride } = this;
    if (size === stride) {
      // An odd stride keeps the entries of a column from competing for one set of the cache.
      this.stride = (16 + Math.floor(1.5 * stride)) | 1;
      this.entries = new Float64Array(this.stride ** 2);
      for (let row = 0; row < size; row++) {
        this.entries.set(entries.subarray(row * stride, (row + 1) * stride), row * this.stride);
      }
    }
    this.size++;
  }

  /** Puts the last row and column in place of these. */
  remove(row: number, column: number): void {
    const { entries, stride } = this;
    const last = --this.size;
    entries.copyWithin(row * stride, last * stride, last * stride + last + 1);
    for (let each = 0; each < last; each++) entries[each * stride + column] = entries[each * stride + last];
  }

  private findNonzeros(vector: Float64Array): number {
    let count = 0;
    for (let at = 0; at < this.size; at++) if (Math.abs(vector[at]) >= NEGLIGIBLE) this.nonzeros[count++] = at;
    return count;
  }
}

/** Anything smaller is what rounding has left of a zero. */
export const NEGLIGIBLE = 1e-10;
