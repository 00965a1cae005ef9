import type { CompactGraph } from '../compact-graph';
import { Annealing, HOT, QUICK_SWEEPS, stepsPerSweep, WARM } from './annealing';
import { BranchAndCut } from './branch-and-cut';
import { MAX_BASIS_SIZE } from './covering-program';
import { packedWeight } from './cycle-packing';
import type { Effort } from './effort';
import { greedyOrder } from './greedy-order';
import { Incumbent } from './incumbent';
import { reduced, type Reduction } from './reductions';

const FIRST_SWEEPS = 10;
/** While a proof seems within reach, the exact search gets this many steps for each that annealing does. */
const EXACT_SHARE = 8;
/** A proof seems out of reach once this many steps have left the bound this far below the answer. */
const TRIAL_STEPS = 200_000_000;
const HOPELESS_GAP = 0.1;
/** Without a time limit, annealing alone ends after this many turns without a gain. */
const MAX_IDLE_TURNS = 2;
/** Weights are rounded down to whole units, of which an answer has at most this many. */
const MAX_UNITS = 2 ** 36;

/**
 * The search for the best order of one strong component without self-loops. After the reductions, annealing and branch
 * and cut take turns, each twice as long as the last, and share the best order.
 */
export class OrderSearch {
  private readonly reduction: Reduction;
  /** The reduced graph, with its weights in whole units. */
  private readonly kernel: CompactGraph;
  private readonly unit: number;
  private readonly best: Incumbent;
  private readonly annealing: Annealing;
  private exact: BranchAndCut | undefined;
  private packedBound = 0;
  private exactSteps = 0;
  private turns = 0;
  private idleTurns = 0;

  /** `isWhole` says that the weights are whole numbers. */
  constructor(
    graph: CompactGraph,
    isWhole: boolean,
    private readonly effort: Effort,
  ) {
    this.reduction = reduced(graph);
    const { kernel } = this.reduction;
    const order = greedyOrder(kernel);
    const weights = kernel.weights!;
    const finest = new Incumbent(kernel, order).weight / MAX_UNITS;
    const divisor = isWhole ? weights.reduce(greatestCommonDivisor, 0) : 0;
    this.unit = Math.max(divisor, finest, Number.MIN_VALUE);
    this.kernel = kernel.withWeights(weights.map((weight) => Math.min(Math.floor(weight / this.unit), 2 * MAX_UNITS)));
    this.annealing = new Annealing(this.kernel);
    this.best = new Incumbent(this.kernel, this.annealing.run(order, QUICK_SWEEPS, 0));
    effort.spend(400 * graph.edgeCount);
  }

  get order(): Int32Array {
    return this.reduction.expand(this.best.order);
  }

  get lowerBound(): number {
    return this.reduction.fixedWeight + this.unit * this.kernelBound;
  }

  get isOver(): boolean {
    if (this.kernelBound >= this.best.weight) return true;
    return this.effort.seconds === undefined && !this.isHopeful && this.idleTurns >= MAX_IDLE_TURNS;
  }

  takeTurn(): void {
    const { kernel, best, effort } = this;
    const perSweep = stepsPerSweep(kernel);
    const wanted = FIRST_SWEEPS * 2 ** this.turns++;
    // A cooling that is cut short is worth nothing.
    const sweeps = Math.max(1, Math.min(wanted, Math.floor((0.8 * effort.stepsLeft) / perSweep)));
    const before = best.weight;
    best.offer(this.annealing.run(best.order, sweeps, this.turns % 3 === 0 ? WARM : HOT, effort));
    if (this.turns === 1) {
      const maxSteps = Math.min(EXACT_SHARE * sweeps * perSweep, effort.stepsLeft / 4);
      this.packedBound = packedWeight(kernel, Array.from(best.backward), maxSteps, effort);
    }
    const share = this.isHopeful ? EXACT_SHARE : effort.seconds === undefined ? 0 : 1;
    if (share > 0 && best.backward.length < MAX_BASIS_SIZE && !this.isOver) {
      const start = effort.spent;
      this.exact ??= new BranchAndCut(kernel, best, this.annealing, effort);
      this.exact.run(start + share * wanted * perSweep);
      this.exactSteps += effort.spent - start;
    }
    this.idleTurns = best.weight < before ? 0 : this.idleTurns + 1;
  }

  private get kernelBound(): number {
    return Math.max(this.packedBound, this.exact?.lowerBound ?? 0);
  }

  private get isHopeful(): boolean {
    const { best } = this;
    if (this.exact?.isOver || best.backward.length >= MAX_BASIS_SIZE) return false;
    // On a graph that is nearly acyclic, annealing is far off until the relaxation is solved, however large it is.
    const isSparse = best.backward.length < this.kernel.vertexCount / 4;
    return isSparse || this.exactSteps < TRIAL_STEPS || this.kernelBound >= (1 - HOPELESS_GAP) * best.weight;
  }
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
