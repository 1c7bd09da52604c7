// Selection among many doubles. For each rank, two items of a random sample very likely lie around it.
// One pass of a kernel counts what is below them, and only the few between are selected from.
import { SELECT } from "./binaries.js";
import { DOUBLE } from "./element.js";
import { BLOCK_BYTES, SHORT } from "./numbers.js";
import { hasNaN, selectRanks } from "./select.js";
import { hasKernels, SCRATCH_AT, type Stage, stage, stagingArena } from "./stage.js";
import type { Arena } from "./wasm.js";

/** With fewer items, or more ranks, to select among all is faster. */
export const MANY = 2048;
const FEW_RANKS = 16;

/** As many items as the kernel has room to copy. */
const PIECE = BLOCK_BYTES / 16;

interface Bracket {
  readonly ranks: number[];
  readonly low: number;
  readonly high: number;
  /** How many items lie below `low`, and how many from there to `high`. */
  below: number;
  held: number;
  /** Those, and each NaN, while there is room. Where `low` is `high`, it gets only NaN. */
  readonly between: Float64Array;
  copied: number;
}

/**
 * The item of each of these ascending ranks. Undefined where that would not pay, where an item is NaN,
 * and where the sample has misled.
 */
export function bracketRanks(
  doubles: Float64Array,
  count: number,
  ranks: readonly number[],
): number[] | undefined {
  if (count < MANY || ranks.length > FEW_RANKS || !hasKernels(SELECT, count)) return undefined;
  const sample = new Float64Array(Math.floor(count ** (2 / 3)));
  for (let i = 0; i < sample.length; i++) sample[i] = doubles[Math.floor(Math.random() * count)];
  if (ranks.length === 0 || hasNaN(sample, sample.length)) return undefined;
  const brackets = bracketsFrom(sample, count, ranks);
  collect(doubles, count, brackets);
  const found: number[] = [];
  for (const { ranks, low, high, below, held, between, copied } of brackets) {
    const near = ranks.map((rank) => rank - below);
    if (near[0] < 0 || near[near.length - 1] >= held) return undefined;
    if (copied > between.length || hasNaN(between, copied)) return undefined;
    if (low !== high) selectRanks(between, held, near);
    for (const rank of near) found.push(low === high ? low + 0 : between[rank]);
  }
  return found;
}

/** Neighbouring ranks share a bracket. */
function bracketsFrom(sample: Float64Array, count: number, ranks: readonly number[]): Bracket[] {
  const size = sample.length;
  const firsts = ranks.filter((rank, i) => i === 0 || rank > ranks[i - 1] + 1);
  const marks = firsts.map((rank) => {
    const share = rank / count;
    const at = Math.floor(share * size);
    // Over three standard deviations of a rank in the sample.
    const reach = Math.ceil(3.3 * Math.sqrt(size * share * (1 - share))) + 4;
    return [Math.max(at - reach, 0), at, Math.min(at + reach, size - 1)];
  });
  selectRanks(
    sample,
    size,
    marks.flat().sort((a, b) => a - b),
  );
  return marks.map(([from, at, to], i) => {
    const [low, guess, high] = [
      from > 0 ? sample[from] : -Infinity,
      sample[at],
      to < size - 1 ? sample[to] : Infinity,
    ];
    // So many equal items would crowd the room, and the rank is very likely among them.
    const isTied = guess === low || guess === high;
    return {
      ranks: ranks.filter((rank) => rank >= firsts[i] && !(rank >= firsts[i + 1])),
      low: isTied ? guess : low,
      high: isTied ? guess : high,
      below: 0,
      held: 0,
      between: new Float64Array(isTied ? 0 : Math.ceil((2 * (to - from) * count) / size)),
      copied: 0,
    };
  });
}

function collect(doubles: Float64Array, count: number, brackets: readonly Bracket[]): void {
  const arena = stagingArena() as Arena;
  const scratch = new Float64Array(arena.buffer, SCRATCH_AT, PIECE);
  // The doubles may lie in the staging area, where a copy of one piece would overwrite another.
  const home = doubles.buffer === arena.buffer ? arena : undefined;
  let done = 0;
  while (count - done >= SHORT) {
    const size = Math.min(PIECE, count - done) & ~7;
    const numbers = doubles.subarray(done, done + size);
    const piece = { numbers, element: DOUBLE, count: size, skipsNaN: false, copy: 0, home };
    const { kernels, start, end } = stage(SELECT, piece) as Stage;
    for (const bracket of brackets) {
      const { low, high, between, copied } = bracket;
      bracket.below += kernels.collect(start, end, low, high, SCRATCH_AT);
      bracket.held += kernels.held();
      bracket.copied += kernels.copied();
      if (bracket.copied <= between.length) {
        between.set(scratch.subarray(0, bracket.copied - copied), copied);
      }
    }
    done += size;
  }
  for (const bracket of brackets) {
    for (let i = done; i < count; i++) collectOne(doubles[i], bracket);
  }
}

function collectOne(item: number, bracket: Bracket): void {
  if (item < bracket.low) bracket.below++;
  if (item < bracket.low || item > bracket.high) return;
  bracket.held++;
  if (item === bracket.low && item === bracket.high) return;
  if (bracket.copied++ < bracket.between.length) bracket.between[bracket.copied - 1] = item;
}
