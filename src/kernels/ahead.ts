// A search for the few numbers of a block that may enter a ranking.
import { SELECT } from "./binaries.js";
import { DOUBLE } from "./element.js";
import { doublesOf, type Numbers } from "./numbers.js";
import { STEP_BYTES, type Stage, stage } from "./stage.js";

export class Ahead {
  readonly doubles: Float64Array;
  /** From the first number that is behind a bar. A full sort has none, and so needs no copy. */
  private staged: Stage | undefined = undefined;

  constructor(
    private readonly block: Numbers,
    private readonly sign: number,
  ) {
    this.doubles = doublesOf(block);
  }

  /** The next index whose number times the sign is below the bar, or is NaN. Else it is the count. */
  next(from: number, bar: number): number {
    const { doubles, block, sign } = this;
    const { count, element } = block;
    const skips = element === DOUBLE && from < count && doubles[from] * sign >= bar;
    return nextAhead(doubles, skips ? this.skip(from, bar) : from, count, sign, bar);
  }

  /** Passes whole steps of numbers that are behind the bar, where a kernel serves. */
  private skip(from: number, bar: number): number {
    this.staged ??= stage(SELECT, this.block);
    if (!this.staged) return from;
    const start = this.staged.start + 8 * from;
    const end = this.staged.end - ((this.staged.end - start) % STEP_BYTES);
    return from + (this.staged.kernels.ahead(start, end, this.sign, bar) - start) / 8;
  }
}

function nextAhead(
  doubles: Float64Array,
  from: number,
  count: number,
  sign: number,
  bar: number,
): number {
  const factor = sign * 1;
  const limit = bar * 1;
  let i = from | 0;
  // Four at a time spares most of the loop's checks.
  for (const stop = (count - 3) | 0; i < stop; i = (i + 4) | 0) {
    const isBehind = doubles[i] * factor >= limit && doubles[i + 1] * factor >= limit;
    if (!(isBehind && doubles[i + 2] * factor >= limit && doubles[i + 3] * factor >= limit)) break;
  }
  while (i < count && doubles[i] * factor >= limit) i++;
  return i;
}
