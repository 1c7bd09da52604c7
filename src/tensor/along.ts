import { type Call, EMPTY } from "../engine/reduction.js";
import { checkCollected, fail, kindOf, type Site } from "../errors.js";
import {
  type Columns,
  columnExtremes,
  columnMeans,
  columnSums,
  MAX_COLUMNS,
} from "../kernels/columns.js";
import { readInteger } from "../values/integers.js";
import type { NumberArray } from "../values/kinds.js";
import { checkRoom, printList, rowMajor, sizeOf, type View } from "./layout.js";
import { copyLine, lineReducer } from "./lines.js";
import { type Axis, eachLine, LONG_LINE, memoryRoute, spread } from "./route.js";
import { reduceInTiles, suitsTiles } from "./tiles.js";
import type { Options } from "./types.js";

/** Starts to reduce `count` lanes of some length side by side, where a kernel can. */
type SideBySide = (count: number, skipsNaN: boolean, length: number) => Columns | undefined;

const least: SideBySide = (count, skips) => columnExtremes(count, skips, -1, false);
const greatest: SideBySide = (count, skips) => columnExtremes(count, skips, 1, false);

/** By reduction, a way to each part of its result. Any other reduction takes lanes one by one. */
const SIDE_BY_SIDE: Readonly<Record<string, readonly SideBySide[] | undefined>> = {
  min: [least],
  max: [greatest],
  minmax: [least, greatest],
  argmin: [(count, skips) => columnExtremes(count, skips, -1, true)],
  argmax: [(count, skips) => columnExtremes(count, skips, 1, true)],
  sum: [columnSums],
  mean: [columnMeans],
};

/**
 * Reduces each lane along an axis, which gives a view without that axis, or for `minmax` two.
 * Where the axis is empty and that has no answer, it gives none.
 */
export function reduceAlong(view: View, given: unknown, call: Call): View[] {
  const { shape, strides } = view;
  const axis = readAxis(call, given, shape);
  const lane: Axis = { length: shape[axis], stride: strides[axis], pace: 1 };
  const starts: View = {
    ...view,
    shape: shape.toSpliced(axis, 1),
    strides: strides.toSpliced(axis, 1),
  };
  // As in NumPy, an empty axis has no extreme even where there is no lane to have one.
  const isFilled = call.initial !== undefined || call.fallback !== EMPTY;
  if (lane.length === 0 && call.reduction.options.includes("last") && !isFilled) return [];
  checkRoom(call, starts.shape);
  const size = sizeOf(starts.shape);
  if (size > 0 && call.reduction.holdsAll && !call.skips) checkCollected(call.name, lane.length);
  const parts = Array.from(
    { length: call.name === "minmax" ? 2 : 1 },
    () => new Float64Array(size),
  );
  if (size > 0) reduceLanes(parts, starts, lane, call);
  return parts.map((part) => ({ ...rowMajor(starts.shape), data: part }));
}

/** `default` and `initial` may land in the result, so they must be of its kind. */
export function readFills(site: Site, options: Options, kind: "number" | "boolean"): Options {
  const fills: Record<string, number> = {};
  for (const name of ["default", "initial"] as const) {
    if (!(name in options)) continue;
    const value = options[name];
    if (typeof value !== kind) {
      fail(site, `with "axis", option "${name}" must be a ${kind}, not ${kindOf(value)}`);
    }
    fills[name] = Number(value);
  }
  return { ...options, ...fills };
}

function readAxis(site: Site, given: unknown, shape: readonly number[]): number {
  const axis = readInteger(site, 'option "axis"', given);
  const { length } = shape;
  if (axis >= -length && axis < length) return axis < 0 ? axis + length : axis;
  const cure = length > 0 ? `give one from ${-length} to ${length - 1}` : "leave it out";
  const cause = `axis ${axis} is out of range for the shape ${printList(shape)}`;
  return fail(site, cause, cure, RangeError);
}

/**
 * `starts` holds the first item of each lane. Long lanes that follow memory go one by one. The rest
 * go side by side first, so that their rows follow memory, and one by one only if that gives NaN.
 */
function reduceLanes(parts: Float64Array[], starts: View, lane: Axis, call: Call): void {
  const { data } = starts;
  const route = memoryRoute(starts);
  const { length: width, stride, pace } = route.line;
  const isLong =
    lane.length >= LONG_LINE && (width < LONG_LINE || spread(lane.stride) < spread(stride));
  const ways = isLong || call.initial !== undefined ? undefined : SIDE_BY_SIDE[call.name];
  if (!ways && suitsTiles(lane, route.line) && !call.reduction.stopsEarly) {
    reduceInTiles(route, lane, call, (position, result) => store(parts, position, result));
    return;
  }
  const reduceLane = lineReducer(data, lane, call);
  eachLine(route, MAX_COLUMNS, (address, position, count) => {
    for (const [index, part] of parts.entries()) {
      // A NaN that is to be an error must show in the result, and so is not skipped.
      const columns = lane.length > 0 ? ways?.[index](count, call.skips, lane.length) : undefined;
      if (columns)
        takeRows(columns, data, address, { length: count, stride, pace }, lane, call.last);
      for (let i = 0; i < count; i++) part[position + i * pace] = columns ? columns.result(i) : NaN;
    }
    for (let i = 0, at = position; i < count; i++, at += pace) {
      if (Number.isNaN(parts[0][at] + parts[parts.length - 1][at])) {
        store(parts, at, reduceLane(address + i * stride));
      }
    }
  });
}

/** An earlier row wins a tie, so for `last` they come from the back. */
function takeRows(
  columns: Columns,
  data: NumberArray,
  address: number,
  row: Axis,
  lane: Axis,
  last: boolean,
): void {
  for (let taken = 0; taken < lane.length; taken++) {
    const index = last ? lane.length - 1 - taken : taken;
    copyLine(data, address + index * lane.stride, row.stride, row.length, columns.row);
    columns.take(index);
  }
}

/** A lone value, as a `default` is, stands for each part. */
function store(parts: Float64Array[], position: number, result: unknown): void {
  for (let index = 0; index < parts.length; index++) {
    parts[index][position] = Number(Array.isArray(result) ? result[index] : result);
  }
}
