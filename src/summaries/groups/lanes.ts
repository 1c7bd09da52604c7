// Lanes for the steps that people group by most. Each keeps a few numbers for a group where an
// accumulator would be an object or two, and hands them to one at the group's first unusual item.
import type { Accumulator, Call } from "../../engine/reduction.js";
import { isObject } from "../../protocol/hooks.js";
import { isExactSum, roundingError } from "../../values/exact-sum.js";
import type { Direction } from "../../values/order.js";
import { type Chunk, type Column, isGap } from "../chunk.js";

/** For each item of a chunk: its group, and its position in that group. */
export interface Seats {
  readonly groups: Int32Array;
  readonly positions: Uint32Array;
}

export function seatsFor(count: number): Seats {
  return { groups: new Int32Array(count), positions: new Uint32Array(count) };
}

export interface Lane {
  /** Makes room for so many groups. */
  reserve(count: number): void;
  /** Takes an item whose key is a number, unless it returns false. It takes no NaN. */
  add(group: number, key: number, value: unknown, position: number): boolean;
  /**
   * `add` for the items from an index on. Returns that of the first that it cannot take. Each lane has
   * this loop to itself, so that its `add` is inlined.
   */
  addFrom(index: number, chunk: Chunk, column: Column, seats: Seats): number;
  /** Gives an accumulator what it has of a group, and takes no more items of that. */
  handOver(group: number, accumulator: Accumulator): void;
}

export function laneFor(call: Call): Lane | undefined {
  if (call.initial !== undefined || call.compare) return undefined;
  const { name } = call;
  if (name === "sum" || name === "mean") return new Sums();
  if (name === "count") return new Counts();
  if (name === "min" || name === "argmin") return new Leaders(call, -1);
  if (name === "max" || name === "argmax") return new Leaders(call, 1);
  return name === "minmax" ? both(new Leaders(call, -1), new Leaders(call, 1)) : undefined;
}

/** The cells, with room for so many. */
function grown(cells: Float64Array, length: number): Float64Array {
  if (length <= cells.length) return cells;
  const more = new Float64Array(Math.max(length, 2 * cells.length));
  more.set(cells);
  return more;
}

const NO_CELLS: Float64Array = /* @__PURE__ */ new Float64Array(0);

/** For each group: the two doubles that hold its exact sum, and its count. NaN closes it. */
class Sums implements Lane {
  private cells = NO_CELLS;

  reserve(count: number): void {
    this.cells = grown(this.cells, 3 * count);
  }

  add(group: number, term: number): boolean {
    const { cells } = this;
    const at = 3 * group;
    const high = cells[at] + term;
    const error = roundingError(cells[at], term, high);
    if (!isExactSum(cells[at + 1], error)) return false;
    cells[at] = high;
    cells[at + 1] += error;
    cells[at + 2]++;
    return true;
  }

  addFrom(index: number, { count }: Chunk, { numbers }: Column, { groups }: Seats): number {
    let i = index;
    while (i < count && this.add(groups[i], numbers[i])) i++;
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

/** For each group, how many of its values are not missing. NaN closes it. */
class Counts implements Lane {
  private counts = NO_CELLS;

  reserve(count: number): void {
    this.counts = grown(this.counts, count);
  }

  add(group: number, value: number): boolean {
    return value === value && ++this.counts[group] > 0;
  }

  /** Gaps and text are what `count` is for, so they do not stop it. */
  addFrom(index: number, { count }: Chunk, { numbers, others }: Column, { groups }: Seats): number {
    const end = others?.length ?? count;
    let i = index;
    for (; i < end; i++) {
      const value = numbers[i] === numbers[i] ? 0 : others?.[i];
      if (isObject(value) || !(isGap(value) || this.add(groups[i], 0))) break;
    }
    return i;
  }

  handOver(group: number, accumulator: Accumulator): void {
    accumulator.recount?.(this.counts[group]);
    this.counts[group] = NaN;
  }
}

/** For each group: its best key, and 1 more than that item's position, or 0. A key of NaN closes it. */
class Leaders implements Lane {
  private cells = NO_CELLS;
  private readonly values: unknown[] = [];

  constructor(
    private readonly call: Call,
    private readonly direction: Direction,
  ) {}

  reserve(count: number): void {
    this.cells = grown(this.cells, 2 * count);
    while (this.call.keepsItems && this.values.length < count) this.values.push(undefined);
  }

  add(group: number, key: number, value: unknown, position: number): boolean {
    const { cells, call, direction } = this;
    const at = 2 * group;
    const best = cells[at];
    if (key !== key || best !== best) return false;
    const wins = key === best ? call.last : key * direction > best * direction;
    if (wins || cells[at + 1] === 0) {
      cells[at] = key;
      cells[at + 1] = position + 1;
      if (call.keepsItems) this.values[group] = value;
    }
    return true;
  }

  addFrom(index: number, chunk: Chunk, { numbers }: Column, { groups, positions }: Seats): number {
    const { cells, direction } = this;
    const { keepsItems } = this.call;
    const { count } = chunk;
    let i = index | 0;
    for (; i < count; i = (i + 1) | 0) {
      const at = groups[i] << 1;
      // Most items are behind a leader.
      if (numbers[i] * direction < cells[at] * direction && cells[at | 1] > 0) continue;
      if (!this.add(groups[i], numbers[i], keepsItems && chunk.itemAt(i), positions[i])) break;
    }
    return i;
  }

  handOver(group: number, accumulator: Accumulator): void {
    const { cells, call } = this;
    const key = cells[2 * group];
    const position = cells[2 * group + 1] - 1;
    if (position >= 0) accumulator.add(call.keepsItems ? this.values[group] : key, key, position);
    cells[2 * group] = NaN;
  }
}

/** Two lanes that stop at the same items. */
function both(low: Lane, high: Lane): Lane {
  return {
    reserve(count) {
      low.reserve(count);
      high.reserve(count);
    },
    add: (...item) => low.add(...item) && high.add(...item),
    addFrom(...items) {
      low.addFrom(...items);
      return high.addFrom(...items);
    },
    handOver(group, accumulator) {
      low.handOver(group, accumulator);
      high.handOver(group, accumulator);
    },
  };
}
