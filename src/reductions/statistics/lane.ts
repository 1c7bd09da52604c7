// The fast lane of the statistics that need their terms at hand: a short plain array of numbers, or of
// rows by `of`. It copies them to a buffer of doubles.
import { laneOptions, OF, POPULATION, resume, SKIP, type Stop } from "../../engine/lane.js";
import type { Reduction } from "../../engine/reduction.js";
import { isPlainArray, walk } from "../../engine/walk.js";
import type { Holder } from "../../protocol/hooks.js";
import { returnBuffer, takeBuffer } from "../../sources/buffers.js";
import { copyShort } from "../../sources/copy-numbers.js";
import { HotLoops } from "../../sources/v8/hot-loops.js";
import { readLength } from "../../sources/v8/read.js";
import { BOXED, isOrdinaryBoxed, startsBoxed } from "../../sources/v8/storage.js";
import type { Selector } from "../../values/keys.js";
import { COPIES } from "./gather.copies.js";
import { gather } from "./gather.loop.js";
import type { P } from "./question.js";
import { stopAt } from "./stop.js";

/** More rows repay the walk. */
const FEW_ROWS = 128;

const loops = /* @__PURE__ */ new HotLoops(gather, COPIES);

export interface Lane {
  readonly reduction: Reduction;
  readonly takesPopulation: boolean;
  /** Whether a missing value is left out without being asked. */
  readonly skips: boolean;
  /** Whether an array has a hook. A place in the code that reads only these is the fastest. */
  isHooked(array: Holder): boolean;
  /** The answer for one double or more, which it may reorder. NaN leaves them to the walk. */
  ofDoubles(doubles: Float64Array, count: number, population: boolean, p: P | undefined): unknown;
}

/** Reads rows by a bare function itself: as in `sumLane`, the caller can then inline both. */
export function takeLane(lane: Lane, source: unknown, options: unknown, p?: P): unknown {
  if (typeof options !== "function" || !areFewRows(lane, source)) {
    return withOptions(lane, source, options, p);
  }
  const doubles = takeBuffer(0);
  let count = 0;
  let stop: Stop | undefined;
  for (; count < source.length; count++) {
    const row = source[count];
    const term = options(row);
    if (typeof term !== "number" || count === FEW_ROWS) {
      stop = stopAt(count, row, term, count);
      break;
    }
    doubles[count] = term;
  }
  return finish(lane, source, options, p, false, doubles, stop ?? count);
}

function areFewRows(lane: Lane, source: unknown): source is unknown[] {
  if (!Array.isArray(source) || !startsBoxed(source) || source.length > FEW_ROWS) return false;
  return !lane.isHooked(source as object as Holder) && isOrdinaryBoxed(source);
}

function withOptions(lane: Lane, source: unknown, options: unknown, p: P | undefined): unknown {
  const bits = options === undefined ? 0 : laneOptions(options);
  const others = bits & ~(OF | SKIP);
  const population = others === POPULATION && lane.takesPopulation;
  if (others === 0 || population) {
    if (bits & OF) {
      if (areFewRows(lane, source)) {
        const selector = (options as Holder).of as Selector;
        const skips = lane.skips || (bits & SKIP) !== 0;
        const doubles = takeBuffer(0);
        const found = loops.for(selector, source.length)(source, BOXED, selector, skips, doubles);
        return finish(lane, source, options, p, population, doubles, found);
      }
    } else if (isPlainArray(source, lane.reduction)) {
      const count = readLength(source);
      const doubles = takeBuffer(0);
      const isCopied = count > 0 && copyShort(source, count, doubles);
      const answer = isCopied ? lane.ofDoubles(doubles, count, population, p) : NaN;
      returnBuffer(doubles);
      if (answer === answer) return answer;
    }
  }
  return walk(lane.reduction, p === undefined ? [source, options] : [source, p, options]);
}

/** Answers from the terms that were gathered, or hands them to the walk. */
function finish(
  lane: Lane,
  rows: readonly unknown[],
  options: unknown,
  p: P | undefined,
  population: boolean,
  doubles: Float64Array,
  found: number | Stop,
): unknown {
  const isWhole = typeof found === "number" && found > 0;
  const answer = isWhole ? lane.ofDoubles(doubles, found, population, p) : NaN;
  if (answer === answer) {
    returnBuffer(doubles);
    return answer;
  }
  return resume(knowing(lane.reduction, p), rows, options, stopWith(doubles, found));
}

function stopWith(doubles: Float64Array, found: number | Stop): Stop {
  const stop = typeof found === "number" ? stopAt(-1, undefined, undefined, found) : found;
  for (let i = 0; i < stop.count; i++) stop.keep(doubles[i], doubles[i], i);
  returnBuffer(doubles);
  return stop;
}

/** A reduction that reads `(source, options)`, as `resume` has it, and knows `p` besides. */
function knowing(reduction: Reduction, p: P | undefined): Reduction {
  if (p === undefined) return reduction;
  return {
    ...reduction,
    read: (_, [source, options]) => reduction.read(reduction, [source, p, options]),
  };
}
