import type { Role } from '../../drawing/overlay';
import type { Region } from './region';

export interface Heading {
  readonly key: string;
  readonly title: string;
  readonly role?: Role;
}

/** One node of an overview: a box, or a single vertex where it has no heading. */
export interface Unit {
  readonly heading?: Heading;
  /** In the region's numbers. */
  readonly members: number[];
}

/** A box of so few vertices would take as much room as they do. */
export const MOST_UNFOLDED = 3;

/** Shares out the vertices of a region among units. A vertex stays in the first unit that takes it. */
export class Folding {
  readonly units: Unit[] = [];
  /** -1 while the vertex is free. */
  readonly unitOf: Int32Array;
  /** Explains the boxes, where their titles do not. */
  explanation: string | undefined;

  constructor(readonly region: Region) {
    this.unitOf = new Int32Array(region.vertices.length).fill(-1);
  }

  freeVertices(): number[] {
    const free: number[] = [];
    for (let vertex = 0; vertex < this.unitOf.length; vertex++) if (this.unitOf[vertex] < 0) free.push(vertex);
    return free;
  }

  /** Puts the free vertices into `count` lists by their number from `listOf`, which gives -1 to pass one over. */
  sortFree(count: number, listOf: (vertex: number) => number): number[][] {
    const lists = Array.from({ length: count }, (): number[] => []);
    for (const vertex of this.freeVertices()) {
      const list = listOf(vertex);
      if (list >= 0) lists[list].push(vertex);
    }
    return lists;
  }

  show(vertex: number): void {
    if (this.unitOf[vertex] < 0) this.add({ members: [vertex] });
  }

  fold(members: number[], heading: Heading, mostUnfolded = MOST_UNFOLDED): void {
    if (members.length > mostUnfolded) this.add({ heading, members });
    else for (const vertex of members) this.show(vertex);
  }

  private add(unit: Unit): void {
    for (const vertex of unit.members) this.unitOf[vertex] = this.units.length;
    this.units.push(unit);
  }
}
