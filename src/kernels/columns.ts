// Many columns of doubles, reduced side by side as their rows arrive.
import type { Direction } from "../values/order.js";
import { settleQuotient } from "../values/settle.js";
import { COLUMNS } from "./binaries.js";
import { STAGED_AT } from "./stage.js";
import { createArena, type Kernels } from "./wasm.js";

/** The most columns that are reduced side by side. */
export const MAX_COLUMNS = 2048;

const ROW_BYTES = MAX_COLUMNS * 8;

// The addresses of the row at hand, and of two rows of state.
const ROW = STAGED_AT;
const FIRST = ROW + ROW_BYTES;
const SECOND = FIRST + ROW_BYTES;

/** A reduction of columns. All share one memory, so only one can be in use at a time. */
export interface Columns {
  /** Where the caller puts the next row. */
  readonly row: Float64Array;
  /** Takes that row, which holds item `index` of each column. */
  take(index: number): void;
  /** A column's result, or NaN where it is not plain: not finite, not exact, or of no item. */
  result(column: number): number;
}

interface Memory {
  readonly kernels: Kernels;
  readonly row: Float64Array;
  readonly first: Float64Array;
  readonly second: Float64Array;
}

let memory: Memory | false | undefined;

function createMemory(): Memory | false {
  const arena = createArena(SECOND + ROW_BYTES);
  const kernels = arena !== false && arena.kernels(COLUMNS);
  if (!kernels) return false;
  const [row, first, second] = [ROW, FIRST, SECOND].map(
    (address) => new Float64Array(arena.buffer, address, MAX_COLUMNS),
  );
  return { kernels, row, first, second };
}

/** The extremes of `count` columns, or the indices of those. An earlier row wins a tie. */
export function columnExtremes(
  count: number,
  skipsNaN: boolean,
  direction: Direction,
  wantsIndex: boolean,
): Columns | undefined {
  memory ??= createMemory();
  if (!memory) return undefined;
  const { kernels, row, first: best, second: indices } = memory;
  const kernel = wantsIndex ? kernels.positions : kernels.values;
  best.fill(-Infinity, 0, count);
  return {
    row,
    take: (index) => kernel(ROW, FIRST, count * 8, direction < 0, skipsNaN, SECOND, index),
    result(column) {
      if (!Number.isFinite(best[column])) return NaN;
      return wantsIndex ? indices[column] : best[column] * direction;
    },
  };
}

/** The exact sums of `count` columns, each rounded once. */
export function columnSums(count: number, skipsNaN: boolean): Columns | undefined {
  memory ??= createMemory();
  if (!memory) return undefined;
  const { kernels, row, first: highs, second: lows } = memory;
  highs.fill(0, 0, count);
  lows.fill(0, 0, count);
  return {
    row,
    take: () => kernels.sums(ROW, FIRST, count * 8, skipsNaN, SECOND),
    // With gaps, a zero may be the sum of no item.
    result: (column) =>
      highs[column] + lows[column] || (skipsNaN ? NaN : highs[column] + lows[column]),
  };
}

/** The exact means of `count` columns of so many rows. With gaps, each would need a count of its own. */
export function columnMeans(count: number, skipsNaN: boolean, rows: number): Columns | undefined {
  const sums = skipsNaN ? undefined : columnSums(count, false);
  if (!sums) return undefined;
  const { first: highs, second: lows } = memory as Memory;
  return { ...sums, result: (column) => settleQuotient(highs[column], lows[column], 0, rows) };
}
