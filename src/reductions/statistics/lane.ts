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
  const doubles = takeBuffer(0);
  let found: number | Stop | undefined;
  if (typeof options === "function" && areFewRows(lane, source)) {
    let count = 0;
    for (; count < source.length; count++) {
      const row = source[count];
      const term = options(row);
      if (typeof term !== "number" || count === FEW_ROWS) {
        found = stopAt(count, row, term, count);
        break;
      }
      doubles[count] = term;
    }
    found ??= count;
  }
  return finish(lane, source, options, p, doubles, found);
}

function areFewRows(lane: Lane, source: unknown): source is unknown[] {
  if (!Array.isArray(source) || !startsBoxed(source) || source.length > FEW_ROWS) return false;
  return !lane.isHooked(source as object as Holder) && isOrdinaryBoxed(source);
}

/**
 * Gathers the terms unless that is done, and answers or hands them to the walk. V8 inlines no function
 * of this size, and only so does `takeLane` stay small enough itself.
 */
function finish(
  lane: Lane,
  source: unknown,
  options: unknown,
  p: P | undefined,
  doubles: Float64Array,
  gathered: number | Stop | undefined,
): unknown {
  const { reduction } = lane;
  const bits = options === undefined ? 0 : gathered === undefined ? laneOptions(options) : OF;
  const others = bits & ~(OF | SKIP);
  const population = others === POPULATION && lane.takesPopulation;
  let found = gathered;
  if (found === undefined && (others === 0 || population)) {
    if (bits & OF && areFewRows(lane, source)) {
      const selector = (options as Holder).of as Selector;
      const skips = lane.skips || (bits & SKIP) !== 0;
      found = loops.for(selector, source.length)(source, BOXED, selector, skips, doubles);
    } else if (!(bits & OF) && isPlainArray(source, reduction)) {
      const count = readLength(source);
      if (copyShort(source, count, doubles)) found = count;
    }
  }
  const answer =
    typeof found === "number" && found > 0 ? lane.ofDoubles(doubles, found, population, p) : NaN;
  // Bare numbers can be read again unnoticed.
  if (answer === answer || found === undefined || !(bits & OF)) {
    returnBuffer(doubles);
    if (answer === answer) return answer;
    return walk(reduction, p === undefined ? [source, options] : [source, p, options]);
  }
  const stop = typeof found === "number" ? stopAt(-1, undefined, undefined, found) : found;
  for (let i = 0; i < stop.count; i++) stop.keep(doubles[i], doubles[i], i);
  returnBuffer(doubles);
  return resume(knowing(reduction, p), source as unknown[], options, stop);
}

/** A reduction that reads `(source, options)`, as `resume` has it, and knows `p` besides. */
function knowing(reduction: Reduction, p: P | undefined): Reduction {
  if (p === undefined) return reduction;
  return {
    ...reduction,
    read: (_, [source, options]) => reduction.read(reduction, [source, p, options]),
  };
}
