// Selection among many doubles, of which none is NaN. For each rank, two items of a random sample very
// likely lie around it. A kernel counts what is below them, and only the few between are selected from.
import { SELECT } from "./binaries.js";
import { DOUBLE } from "./element.js";
import { BLOCK_BYTES, SHORT } from "./numbers.js";
import { selectRanks } from "./select.js";
import { hasKernels, SCRATCH_AT, type Stage, stage, stagingArena } from "./stage.js";
import type { Arena } from "./wasm.js";

/** With fewer items, or more ranks, to select among all is faster. */
const MANY = 4096;
const FEW_RANKS = 16;

/** As many items as the kernel has room to copy. */
const PIECE = BLOCK_BYTES / 16;

/** The item of each of these ascending ranks. It may reorder the doubles. */
export function itemsOfRanks(
  doubles: Float64Array,
  count: number,
  ranks: readonly number[],
): number[] {
  const pays = count >= MANY && ranks.length <= FEW_RANKS && hasKernels(SELECT, count);
  const found = pays && bracket(doubles, count, ranks);
  if (found) return found;
  selectRanks(doubles, count, ranks);
  return ranks.map((rank) => doubles[rank]);
}

/** Undefined where a sample has misled, or ties crowd between its two items. */
function bracket(
  doubles: Float64Array,
  count: number,
  ranks: readonly number[],
): number[] | undefined {
  const size = Math.floor(count ** (2 / 3));
  // Three standard deviations of a rank in the sample, at the most.
  const reach = Math.ceil(1.5 * Math.sqrt(size));
  const sample = new Float64Array(size);
  for (let i = 0; i < size; i++) sample[i] = doubles[Math.floor(Math.random() * count)];
  const between = new Float64Array(Math.ceil((3 * reach * count) / size));
  const found: number[] = [];
  let [below, held, low, high] = [0, 0, 0, 0];
  for (const rank of ranks) {
    if (rank >= below + held) {
      const at = Math.floor((rank / count) * size);
      const [from, to] = [Math.max(at - reach, 0), Math.min(at + reach, size - 1)];
      selectRanks(sample, size, [from, to]);
      low = from > 0 ? sample[from] : -Infinity;
      high = to < size - 1 ? sample[to] : Infinity;
      [below, held] = collect(doubles, count, low, high, between);
      if (rank < below || rank >= below + held || (held > between.length && low !== high))
        return undefined;
      const near = ranks.filter((other) => other >= below && other < below + held);
      if (low !== high)
        selectRanks(
          between,
          held,
          near.map((other) => other - below),
        );
    }
    found.push(low === high ? low + 0 : between[rank - below]);
  }
  return found;
}

/** Counts the items below `low` and those from there to `high`, which it copies while there is room. */
function collect(
  doubles: Float64Array,
  count: number,
  low: number,
  high: number,
  between: Float64Array,
): [below: number, held: number] {
  const scratch = new Float64Array((stagingArena() as Arena).buffer, SCRATCH_AT, PIECE);
  let below = 0;
  let held = 0;
  let done = 0;
  while (count - done >= SHORT) {
    const size = Math.min(PIECE, count - done) & ~3;
    const piece = {
      numbers: doubles.subarray(done, done + size),
      element: DOUBLE,
      count: size,
      skipsNaN: false,
      copy: 0,
    };
    const { kernels, start, end } = stage(SELECT, piece) as Stage;
    below += kernels.collect(start, end, low, high, SCRATCH_AT);
    const more = kernels.collected();
    if (held + more <= between.length) between.set(scratch.subarray(0, more), held);
    held += more;
    done += size;
  }
  for (const item of doubles.subarray(done, count)) {
    if (item < low) below++;
    else if (item <= high && held++ < between.length) between[held - 1] = item;
  }
  return [below, held];
}
