import { LANES } from "./binaries.js";
import type { Direction } from "./extremes.js";
import { STAGED_AT } from "./stage.js";
import { createArena, type Kernels } from "./wasm.js";

/** The most lanes that are reduced side by side. */
export const MAX_LANES = 2048;

const ROW_BYTES = MAX_LANES * 8;

// Where the three rows start, and end.
const ROW = STAGED_AT;
const BEST = ROW + ROW_BYTES;
const WHERE = BEST + ROW_BYTES;
const END = WHERE + ROW_BYTES;

/** Three rows of doubles that every call reuses, in the kernels' memory if there is one. */
interface Rows {
  readonly row: Float64Array;
  readonly best: Float64Array;
  readonly where: Float64Array;
  readonly kernels: Kernels | false;
}

let shared: Rows | undefined;

function sharedRows(): Rows {
  if (shared) return shared;
  const arena = createArena(END);
  const buffer = arena ? arena.bytes.buffer : new ArrayBuffer(END);
  const [row, best, where] = [ROW, BEST, WHERE].map(
    (address) => new Float64Array(buffer, address, MAX_LANES),
  );
  shared = { row, best, where, kernels: arena ? arena.kernels(LANES) : false };
  return shared;
}

/** Where the caller puts the next item of each lane. */
export function sharedRow(): Float64Array {
  return sharedRows().row;
}

/**
 * The extremes of `count` lanes, taken a row at a time. An earlier row wins a tie. Only one can be
 * in use at a time.
 */
export class LaneExtremes {
  private readonly rows = sharedRows();

  constructor(
    private readonly count: number,
    private readonly direction: Direction,
    private readonly skipNaN: boolean,
    private readonly wantsPosition: boolean,
  ) {
    this.rows.best.fill(-Infinity, 0, count);
  }

  /** Takes the shared row, which holds item `index` of each lane. */
  take(index: number): void {
    const { count, direction, skipNaN } = this;
    const { row, best, where, kernels } = this.rows;
    if (kernels) {
      const least = direction < 0;
      if (this.wantsPosition) {
        kernels.positions(ROW, BEST, count * 8, least, skipNaN, WHERE, index);
      } else kernels.values(ROW, BEST, count * 8, least, skipNaN);
      return;
    }
    for (let lane = 0; lane < count; lane++) {
      const item = row[lane] * direction;
      const before = best[lane];
      if (item <= before || before !== before || (skipNaN && item !== item)) continue;
      best[lane] = item;
      where[lane] = index;
    }
  }

  /** A lane's extreme. Where no item has beaten the far infinity, it is that infinity. */
  value(lane: number): number {
    return this.rows.best[lane] * this.direction;
  }

  /** The index of that extreme, if it was asked for and an item has beaten the far infinity. */
  position(lane: number): number {
    return this.rows.where[lane];
  }
}
