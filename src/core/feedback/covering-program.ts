import { seededRandom } from '../random';
import { BasisInverse, NEGLIGIBLE } from './basis-inverse';
import type { Effort } from './effort';

/** A constraint: the values of its columns add up to at least 1. */
class Row {
  /** Its place among the tight rows, or -1. */
  place = -1;
  dual = 0;
  /** The calls of `dropIdleRows` since it was last tight. */
  idleness = 0;
  /** What the move under way changes in `surplus`. */
  change = 0;

  constructor(
    readonly columns: readonly number[],
    /** How far the sum exceeds 1. */
    public surplus: number,
    /** The squared length of its row of the whole basis's inverse, for steepest-edge pricing. */
    public norm: number,
  ) {}
}

/** `stuck`: the basis has outgrown its limit, or rounding has spoilt it. */
export type Outcome = 'optimal' | 'infeasible' | 'cut-off' | 'paused' | 'stuck';

/** The inverse then takes about 70 MB. */
export const MAX_BASIS_SIZE = 2500;
export const TOLERANCE = 1e-6;
const MIN_PIVOT = 1e-6;
const DUAL_TOLERANCE = 1e-9;
/** Costs are lowered at random by up to this much, as ties among them would make the method stall. */
const PERTURBATION = 1e-4;

/**
 * The linear relaxation of a covering problem: minimise `costs · values`, with each value from 0 to 1, subject to rows.
 * It is solved by the dual simplex method with steepest-edge pricing, which goes on from the last solution after rows
 * are added or values fixed. Few rows are tight at a time, so only their part of the basis is inverted.
 */
export class CoveringProgram {
  readonly values: Float64Array;
  readonly reducedCosts: Float64Array;
  readonly lower: Uint8Array;
  readonly upper: Uint8Array;
  private rows: Row[] = [];
  private objective = 0;
  private readonly rowsOf: Row[][];
  private readonly inverse: BasisInverse;
  private readonly tight: Row[] = [];
  private readonly basic: number[] = [];
  /** Each column's place among the basic ones, or -1. */
  private readonly placeOf: Int32Array;
  private readonly norms: Float64Array;
  /** How the leaving variable depends on the surplus of each tight row, and on each column in `touched`. */
  private readonly byTightRow: Float64Array;
  private readonly byColumn: Float64Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  private readonly isTouched: Uint8Array;
  /** How the basic columns follow the entering variable. */
  private readonly direction: Float64Array;
  private readonly overlaps: Float64Array;
  private readonly scratch: Float64Array;
  private steps = 0;

  /** The costs are scaled so that a difference of less than 1 is of no interest. */
  constructor(private readonly costs: Float64Array) {
    const count = costs.length;
    const random = seededRandom(1);
    const maxSize = Math.min(count, MAX_BASIS_SIZE) + 1;
    this.values = new Float64Array(count);
    this.reducedCosts = costs.map((cost) => cost - Math.min(cost, 1) * PERTURBATION * random());
    this.lower = new Uint8Array(count);
    this.upper = new Uint8Array(count).fill(1);
    this.rowsOf = Array.from(costs, () => []);
    this.inverse = new BasisInverse(maxSize);
    this.placeOf = new Int32Array(count).fill(-1);
    this.norms = new Float64Array(count);
    this.byColumn = new Float64Array(count);
    this.touched = new Int32Array(count);
    this.isTouched = new Uint8Array(count);
    this.byTightRow = new Float64Array(maxSize);
    this.direction = new Float64Array(maxSize);
    this.overlaps = new Float64Array(maxSize);
    this.scratch = new Float64Array(maxSize);
  }

  addRow(columns: readonly number[]): void {
    const row = new Row(columns, this.sumOf(columns) - 1, 1 + this.express(columns));
    for (const column of columns) this.rowsOf[column].push(row);
    this.rows.push(row);
  }

  sumOf(columns: readonly number[]): number {
    let sum = 0;
    for (let at = 0; at < columns.length; at++) sum += this.values[columns[at]];
    return sum;
  }

  /** Rounding errors add up, as the inverse is only ever updated. They show in rows that should be met exactly. */
  get isAccurate(): boolean {
    return this.tight.every(({ columns }) => Math.abs(this.sumOf(columns) - 1) < TOLERANCE);
  }

  /** The same rows and bounds, to be solved from the start. */
  restarted(): CoveringProgram {
    const fresh = new CoveringProgram(this.costs);
    this.lower.forEach((lower, column) => fresh.setBounds(column, lower, this.upper[column]));
    for (const { columns } of this.rows) fresh.addRow(columns);
    return fresh;
  }

  /** Removes and returns the rows that were not tight at the last `maxIdleness` calls, once they are many. */
  dropIdleRows(maxIdleness: number): (readonly number[])[] {
    for (const row of this.rows) row.idleness = row.place >= 0 || row.surplus < -TOLERANCE ? 0 : row.idleness + 1;
    const isKept = (row: Row): boolean => row.idleness <= maxIdleness;
    const dropped = this.rows.filter((row) => !isKept(row)).map((row) => row.columns);
    if (4 * dropped.length < this.rows.length) return [];
    this.rows = this.rows.filter(isKept);
    for (const column of new Set(dropped.flat())) this.rowsOf[column] = this.rowsOf[column].filter(isKept);
    return dropped;
  }

  setBounds(column: number, lower: number, upper: number): void {
    this.lower[column] = lower;
    this.upper[column] = upper;
    if (this.placeOf[column] >= 0) return;
    const change = (this.reducedCosts[column] < 0 ? upper : lower) - this.values[column];
    if (change === 0) return;
    this.objective += change * this.reducedCosts[column];
    this.findDirection(column);
    this.advance(column, change);
  }

  /**
   * No solution within the bounds costs less than this. It is the Lagrangian bound of the present duals, worked out
   * from the true costs, so it holds whatever rounding has done to them. `reduced` receives its reduced costs.
   */
  provenBound(reduced: Float64Array): number {
    const { lower, upper } = this;
    reduced.set(this.costs);
    let bound = 0;
    for (const { dual, columns } of this.tight) {
      if (!(dual > 0)) continue;
      bound += dual;
      for (const column of columns) reduced[column] -= dual;
    }
    const size = bound;
    for (let column = 0; column < reduced.length; column++) {
      bound += reduced[column] * (reduced[column] < 0 ? upper[column] : lower[column]);
    }
    this.steps += 2 * reduced.length + 10 * this.tight.length;
    this.objective = bound - 1e-12 * size;
    return this.objective;
  }

  /** Pivots until every row is met, the objective passes `cutoff`, or `effort` has spent `until` steps. */
  solve(cutoff: number, effort: Effort, until: number): Outcome {
    for (;;) {
      effort.spend(this.steps + this.inverse.steps);
      this.steps = this.inverse.steps = 0;
      if (this.objective > cutoff) return 'cut-off';
      const leaving = this.chooseLeaving();
      if (leaving === undefined) return 'optimal';
      if (effort.spent >= until || effort.isUsedUp) return 'paused';
      if (this.basic.length < MAX_BASIS_SIZE && this.pivot(leaving)) continue;
      const isShut = ({ columns }: Row): boolean => columns.every((column) => this.upper[column] === 0);
      return this.rows.some(isShut) ? 'infeasible' : 'stuck';
    }
  }

  /** The row or basic column that is furthest out of its bounds, for its norm. */
  private chooseLeaving(): Row | number | undefined {
    let leaving: Row | number | undefined;
    let best = 0;
    for (const row of this.rows) {
      const { surplus } = row;
      if (surplus > -TOLERANCE || surplus * surplus <= best * row.norm || row.place >= 0) continue;
      best = (surplus * surplus) / row.norm;
      leaving = row;
    }
    for (const column of this.basic) {
      const excess = Math.abs(this.shortfall(column));
      if (excess < TOLERANCE || excess * excess <= best * this.norms[column]) continue;
      best = (excess * excess) / this.norms[column];
      leaving = column;
    }
    this.steps += 3 * (this.rows.length + this.basic.length);
    return leaving;
  }

  /** What would bring a value within its bounds. */
  private shortfall(column: number): number {
    const value = this.values[column];
    return Math.max(this.lower[column], Math.min(this.upper[column], value)) - value;
  }

  private pivot(leaving: Row | number): boolean {
    const { byTightRow, byColumn, tight, reducedCosts, touched } = this;
    const isRow = typeof leaving !== 'number';
    const shortfall = isRow ? -leaving.surplus : this.shortfall(leaving);
    const norm = isRow ? 1 + this.express(leaving.columns) : this.express([leaving]);
    this.findDependence(isRow ? leaving.columns : []);
    const entering = this.chooseEntering(Math.sign(shortfall));
    if (entering === undefined) return false;
    const entersColumn = typeof entering === 'number';
    const pivot = entersColumn ? byColumn[entering] : byTightRow[entering.place];

    const price = (entersColumn ? reducedCosts[entering] : entering.dual) / pivot;
    for (let place = 0; place < tight.length; place++) tight[place].dual -= price * byTightRow[place];
    for (let at = 0; at < this.touchedCount; at++) reducedCosts[touched[at]] -= price * byColumn[touched[at]];
    if (isRow) leaving.dual = price;
    else reducedCosts[leaving] = price;
    if (entersColumn) reducedCosts[entering] = 0;
    else entering.dual = 0;
    this.objective += price * shortfall;

    this.findDirection(entering);
    this.updateNorms(pivot, norm);
    this.advance(entering, shortfall / pivot);
    if (entersColumn) this.norms[entering] = norm / (pivot * pivot);
    else entering.norm = norm / (pivot * pivot);
    if (!isRow) this.values[leaving] = Math.round(this.values[leaving]);
    this.exchange(leaving, entering, pivot);
    return true;
  }

  /** Sets `byTightRow` for the sum of some columns, and returns its squared length. */
  private express(columns: readonly number[]): number {
    const { byTightRow, inverse, placeOf } = this;
    byTightRow.fill(0, 0, inverse.size);
    for (const column of columns) if (placeOf[column] >= 0) inverse.addRowTo(placeOf[column], byTightRow);
    let norm = 0;
    for (let place = 0; place < inverse.size; place++) norm += byTightRow[place] * byTightRow[place];
    return norm;
  }

  /** Sets `byColumn` from `byTightRow`, for a leaving variable that holds `own` directly. */
  private findDependence(own: readonly number[]): void {
    const { byTightRow, byColumn, touched, isTouched, tight } = this;
    for (let at = 0; at < this.touchedCount; at++) byColumn[touched[at]] = isTouched[touched[at]] = 0;
    this.touchedCount = 0;
    this.addDependence(own, 1);
    for (let place = 0; place < tight.length; place++) {
      if (Math.abs(byTightRow[place]) >= NEGLIGIBLE) this.addDependence(tight[place].columns, -byTightRow[place]);
    }
  }

  private addDependence(columns: readonly number[], amount: number): void {
    const { byColumn, touched, isTouched, placeOf } = this;
    for (let at = 0; at < columns.length; at++) {
      const column = columns[at];
      if (placeOf[column] >= 0) continue;
      if (isTouched[column] === 0) touched[this.touchedCount++] = column;
      isTouched[column] = 1;
      byColumn[column] += amount;
    }
    this.steps += 10 * columns.length;
  }

  /** Harris's ratio test: of the variables that nearly tie for the least ratio, the one with the largest pivot. */
  private chooseEntering(sign: number): Row | number | undefined {
    const { byTightRow, byColumn, touched, tight, reducedCosts, values, lower, upper } = this;
    let entering: Row | number | undefined;
    let maxRatio = Infinity;
    let largest = 0;
    for (let pass = 0; pass < 2; pass++) {
      // The tight rows take the negative indices.
      for (let at = -tight.length; at < this.touchedCount; at++) {
        const column = at < 0 ? -1 : touched[at];
        if (at >= 0 && lower[column] === upper[column]) continue;
        const way = at >= 0 && values[column] > 0.5 ? -1 : 1;
        const rate = way * sign * (at < 0 ? byTightRow[~at] : byColumn[column]);
        if (rate < MIN_PIVOT) continue;
        const slack = Math.max(0, at < 0 ? tight[~at].dual : way * reducedCosts[column]);
        if (pass === 0) {
          maxRatio = Math.min(maxRatio, (slack + DUAL_TOLERANCE) / rate);
        } else if (slack / rate <= maxRatio && rate > largest) {
          largest = rate;
          entering = at < 0 ? tight[~at] : column;
        }
      }
    }
    this.steps += 8 * (tight.length + this.touchedCount);
    return entering;
  }

  /** Sets `direction`, and each row's `change`, for a rise by 1 in a column that is not basic or a tight row's surplus. */
  private findDirection(rising: Row | number): void {
    const { scratch, direction, basic, rowsOf } = this;
    scratch.fill(0, 0, basic.length);
    if (typeof rising !== 'number') scratch[rising.place] = 1;
    for (const row of typeof rising === 'number' ? rowsOf[rising] : []) {
      if (row.place >= 0) scratch[row.place] = -1;
      row.change = 1;
    }
    this.inverse.multiply(scratch, direction);
    for (let place = 0; place < basic.length; place++) {
      const rate = direction[place];
      if (Math.abs(rate) < NEGLIGIBLE) continue;
      const rows = rowsOf[basic[place]];
      for (let at = 0; at < rows.length; at++) rows[at].change += rate;
      this.steps += 3 * rows.length;
    }
  }

  /** Forrest and Goldfarb's update. */
  private updateNorms(pivot: number, leavingNorm: number): void {
    const { overlaps, direction, basic, norms, placeOf } = this;
    this.inverse.multiply(this.byTightRow, overlaps);
    for (let place = 0; place < basic.length; place++) {
      const ratio = direction[place] / pivot;
      const column = basic[place];
      norms[column] = Math.max(1e-4, norms[column] + ratio * (ratio * leavingNorm - 2 * overlaps[place]));
    }
    for (const row of this.rows) {
      if (row.place >= 0 || Math.abs(row.change) < NEGLIGIBLE) continue;
      const { columns } = row;
      let overlap = 0;
      for (let at = 0; at < columns.length; at++)
        if (placeOf[columns[at]] >= 0) overlap += overlaps[placeOf[columns[at]]];
      const ratio = row.change / pivot;
      row.norm = Math.max(1, row.norm + ratio * (ratio * leavingNorm - 2 * overlap));
      this.steps += 3 * columns.length;
    }
  }

  /** Moves `amount` along the direction that was found last. */
  private advance(rising: Row | number, amount: number): void {
    const { values, basic, direction } = this;
    if (typeof rising === 'number') values[rising] += amount;
    for (let place = 0; place < basic.length; place++) values[basic[place]] += amount * direction[place];
    for (const row of this.rows) {
      row.surplus += amount * row.change;
      row.change = 0;
    }
    this.steps += 6 * (this.rows.length + basic.length);
  }

  private exchange(leaving: Row | number, entering: Row | number, pivot: number): void {
    const { inverse, direction, byTightRow, basic, tight, placeOf } = this;
    inverse.subtractProduct(direction, byTightRow, 1 / pivot);
    const columnPlace = typeof leaving === 'number' ? placeOf[leaving] : basic.length;
    const rowPlace = typeof entering === 'number' ? tight.length : entering.place;
    if (typeof leaving === 'number') placeOf[leaving] = -1;
    if (typeof entering !== 'number') entering.place = -1;

    if (typeof leaving === 'number' && typeof entering !== 'number') {
      inverse.remove(columnPlace, rowPlace);
      const [lastColumn, lastRow] = [basic.pop()!, tight.pop()!];
      if (columnPlace < basic.length) placeOf[(basic[columnPlace] = lastColumn)] = columnPlace;
      if (rowPlace < tight.length) (tight[rowPlace] = lastRow).place = rowPlace;
      return;
    }
    if (typeof leaving !== 'number' && typeof entering === 'number') {
      inverse.grow();
      direction[columnPlace] = 1;
      byTightRow[rowPlace] = -1;
    }
    if (typeof entering === 'number') {
      inverse.setRow(columnPlace, byTightRow, -1 / pivot);
      placeOf[(basic[columnPlace] = entering)] = columnPlace;
    }
    if (typeof leaving !== 'number') {
      inverse.setColumn(rowPlace, direction, 1 / pivot);
      (tight[rowPlace] = leaving).place = rowPlace;
    }
  }
}
