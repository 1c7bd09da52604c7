// A search for the few numbers of a block that may enter a ranking.
import { SELECT } from "./binaries.js";
import { DOUBLE } from "./element.js";
import { doublesOf, type Numbers } from "./numbers.js";
import { STEP_BYTES, type Stage, stage } from "./stage.js";

const STEP = STEP_BYTES / 8;

export class Ahead {
  readonly doubles: Float64Array;
  private readonly count: number;
  private readonly staged: Stage | undefined;

  constructor(
    block: Numbers,
    private readonly sign: number,
  ) {
    this.doubles = doublesOf(block);
    this.count = block.count;
    this.staged = block.element === DOUBLE ? stage(SELECT, block) : undefined;
  }

  /** The next index whose number times the sign is below the bar, or is NaN. Else it is the count. */
  next(from: number, bar: number): number {
    const { doubles, count, sign, staged } = this;
    let i = from;
    if (staged && i < count && doubles[i] * sign >= bar) {
      const start = staged.start + 8 * i;
      const bytes = 8 * (count - i - ((count - i) % STEP));
      i += (staged.kernels.ahead(start, start + bytes, sign, bar) - start) / 8;
    }
    return nextAhead(doubles, i, count, sign, bar);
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
