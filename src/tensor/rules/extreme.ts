import type { Direction } from "../../kernels/extremes.js";
import { LaneExtremes, MAX_LANES } from "../../kernels/lanes.js";
import { DECLINE } from "../../protocol/symbols.js";
import { argmax, argmin } from "../../reductions/arg-extremes.js";
import { max, min } from "../../reductions/extremes.js";
import { minmax } from "../../reductions/minmax.js";
import { delegate } from "../../sequences/delegate.js";
import { readRow } from "../blocks.js";
import { rowMajor } from "../layout.js";
import type { Options } from "../types.js";
import { eachRun, memoryWalk, type Walk } from "../walk.js";
import { mayThrow, type Rule } from "./rule.js";
import { extremeOfRuns } from "./run-extreme.js";

/** `min` and `max`, and with `wantsPosition` `argmin` and `argmax`. */
export function extremeRule(direction: Direction, wantsPosition: boolean, options: Options): Rule {
  const { last = false, missing, initial } = options;
  const skipNaN = missing === "skip";
  const [extreme, locate] = direction < 0 ? [min, argmin] : [max, argmax];
  const peek = extremeOfRuns(direction, skipNaN);

  /** Most lanes are one short run, whose extreme is the answer with no more ado. */
  function whole(walk: Walk): number | typeof DECLINE {
    const { address, run, outer } = walk;
    if (outer.length === 0 && run.length <= MAX_LANES && !wantsPosition && initial === undefined) {
      const value = peek(walk, address, run.length);
      if (value !== 0 && Number.isFinite(value)) return value;
    }
    return search(walk);
  }

  /** The runs come in any order, so a tie between them is settled by position. */
  function search(walk: Walk): number | typeof DECLINE {
    const { data, run } = walk;
    let best: number | undefined;
    let bestAt = 0;
    eachRun(walk, MAX_LANES, (address, start, count) => {
      let value = peek(walk, address, count);
      const lead = best === undefined ? 1 : leadOf(value, best, direction);
      if (lead < 0) return;
      const [front, back] = [start, start + (count - 1) * run.pace];
      const nearest = last ? Math.max(front, back) : Math.min(front, back);
      if (lead === 0 && (last ? nearest < bestAt : nearest > bestAt)) return;
      let at = nearest;
      // A zero has two signs, and the far infinity may mean that every item was skipped.
      if (wantsPosition || value === 0 || value === -direction * Infinity) {
        const row = readRow(data, address, run.stride, count);
        const index = find(row, count, value, last !== run.pace < 0);
        if (index < 0) return;
        value = row[index];
        at = start + index * run.pace;
      }
      if (lead === 0 && (last ? at < bestAt : at > bestAt)) return;
      best = value;
      bestAt = at;
    });
    if (best === undefined || mayThrow(best, options)) return DECLINE;
    if (wantsPosition) return bestAt;
    if (initial === undefined) return best;
    return mayThrow(initial as number, options) ? DECLINE : delegate(extreme, [best], options);
  }

  return {
    name: `${wantsPosition ? "arg" : ""}${direction < 0 ? "min" : "max"}`,
    options,
    walk: (view) => memoryWalk(view, rowMajor(view.shape).strides),
    whole,
    backward: last,
    across(count) {
      const lanes = new LaneExtremes(count, direction, skipNaN, wantsPosition);
      return {
        take: (_, index) => lanes.take(index),
        result(lane) {
          const value = lanes.value(lane);
          if (value === -direction * Infinity || mayThrow(value, options)) return DECLINE;
          return wantsPosition ? lanes.position(lane) : value;
        },
      };
    },
    scan: (items) => delegate(wantsPosition ? locate : extreme, items, options),
  };
}

/** One end of `minmax`, whose errors bear that name. */
export function endRule(direction: Direction, options: Options): Rule {
  return {
    ...extremeRule(direction, false, options),
    name: "minmax",
    scan(items) {
      const ends = delegate(minmax, items, options);
      return Array.isArray(ends) ? ends[direction < 0 ? 0 : 1] : ends;
    },
  };
}

/** Positive if `value` beats `best`, and zero for a tie. NaN beats every number. */
function leadOf(value: number, best: number, direction: Direction): number {
  if (value !== value || best !== best) return Number(value !== value) - Number(best !== best);
  return value === best ? 0 : (value - best) * direction;
}

/** The first or last index of a value, which may be NaN, or -1. */
function find(row: Float64Array, count: number, value: number, fromEnd: boolean): number {
  for (let i = 0; i < count; i++) {
    const index = fromEnd ? count - 1 - i : i;
    const item = row[index];
    if (value === value ? item === value : item !== item) return index;
  }
  return -1;
}
