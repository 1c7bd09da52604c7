// Lanes for the steps that people group by most. Each keeps a few numbers for a group where an
// accumulator would be an object or two, and hands them to one at the group's first unusual item.
import type { Accumulator, Call } from "../../engine/reduction.js";
import { isObject } from "../../protocol/hooks.js";
import { isExactSum, roundingError } from "../../values/exact-sum.js";
import type { Direction } from "../../values/order.js";
import { type Chunk, type Column, isGap } from "../chunk.js";

/** For each item of a chunk: its group, and its position in that group. */
export interface Seats {
  readonly groups: number[];
  readonly positions: number[];
}

export interface Lane {
  /** Makes room for so many groups. */
  reserve(count: number): void;
  /** Takes the items from an index on, and returns that of the first that it cannot take. */
  take(chunk: Chunk, column: Column, seats: Seats, from: number): number;
  /** Gives an accumulator what it has of a group, and takes no more items of that. */
  handOver(group: number, accumulator: Accumulator): void;
}

export function laneFor(call: Call): Lane | undefined {
  if (call.initial !== undefined) return undefined;
  const { name } = call;
  if (name === "sum" || name === "mean") return new Sums();
  if (name === "count") return new Counts();
  if (name === "min" || name === "argmin") return new Leaders(call, -1);
  if (name === "max" || name === "argmax") return new Leaders(call, 1);
  return name === "minmax" ? both(new Leaders(call, -1), new Leaders(call, 1)) : undefined;
}

/** For each group: the two doubles that hold its exact sum, and its count. NaN closes it. */
class Sums implements Lane {
  private readonly cells: number[] = [];

  reserve(count: number): void {
    while (this.cells.length < 3 * count) this.cells.push(-0, -0, -0);
  }

  take({ count }: Chunk, { numbers }: Column, { groups }: Seats, from: number): number {
    const { cells } = this;
    let i = from;
    for (; i < count; i++) {
      const at = 3 * groups[i];
      const high = cells[at] + numbers[i];
      const error = roundingError(cells[at], numbers[i], high);
      if (!isExactSum(cells[at + 1], error)) break;
      cells[at] = high;
      cells[at + 1] += error;
      cells[at + 2]++;
    }
    return i;
  }

  handOver(group: number, accumulator: Accumulator): void {
    const { cells } = this;
    const at = 3 * group;
    if (cells[at + 2] > 0) {
      accumulator.add(cells[at], cells[at], 0);
      accumulator.add(cells[at + 1], cells[at + 1], 0);
      accumulator.recount?.(cells[at + 2]);
    }
    cells[at] = NaN;
  }
}

/** For each group, how many of its values are not missing. -1 closes it. */
class Counts implements Lane {
  private readonly counts: number[] = [];

  reserve(count: number): void {
    while (this.counts.length < count) this.counts.push(0);
  }

  take({ count }: Chunk, { numbers, others }: Column, { groups }: Seats, from: number): number {
    const { counts } = this;
    const end = others?.length ?? count;
    let i = from;
    for (; i < end && counts[groups[i]] >= 0; i++) {
      if (numbers[i] === numbers[i]) counts[groups[i]]++;
      else if (isObject(others?.[i])) break;
      else if (!isGap(others?.[i])) counts[groups[i]]++;
    }
    return i;
  }

  handOver(group: number, accumulator: Accumulator): void {
    accumulator.recount?.(this.counts[group]);
    this.counts[group] = -1;
  }
}

/** For each group: its best key times the direction, that item's position, and the item. NaN closes it. */
class Leaders implements Lane {
  private readonly leads: number[] = [];
  private readonly positions: number[] = [];
  private readonly items: unknown[] = [];

  constructor(
    private readonly call: Call,
    private readonly direction: Direction,
  ) {}

  reserve(count: number): void {
    while (this.leads.length < count) {
      this.leads.push(-Infinity);
      this.positions.push(-1);
      if (this.call.keepsItems) this.items.push(undefined);
    }
  }

  take(chunk: Chunk, { numbers }: Column, seats: Seats, from: number): number {
    const { leads, positions, items, direction } = this;
    const { last, keepsItems } = this.call;
    const { groups } = seats;
    const { count } = chunk;
    let i = from;
    for (; i < count; i++) {
      const group = groups[i];
      const lead = numbers[i] * direction;
      if (lead < leads[group]) continue;
      if (!(lead >= leads[group])) break;
      if (lead === leads[group] && !last && positions[group] >= 0) continue;
      leads[group] = lead;
      positions[group] = seats.positions[i];
      if (keepsItems) items[group] = chunk.itemAt(i);
    }
    return i;
  }

  handOver(group: number, accumulator: Accumulator): void {
    const key = this.leads[group] * this.direction;
    const position = this.positions[group];
    if (position >= 0)
      accumulator.add(this.call.keepsItems ? this.items[group] : key, key, position);
    this.leads[group] = NaN;
  }
}

/** Two lanes that stop at the same items. */
function both(low: Lane, high: Lane): Lane {
  return {
    reserve(count) {
      low.reserve(count);
      high.reserve(count);
    },
    take(chunk, column, seats, from) {
      low.take(chunk, column, seats, from);
      return high.take(chunk, column, seats, from);
    },
    handOver(group, accumulator) {
      low.handOver(group, accumulator);
      high.handOver(group, accumulator);
    },
  };
}
