import { fail, kindOf, type Site } from "../errors.js";
import { MAX_LANES, sharedRow } from "../kernels/lanes.js";
import { DECLINE } from "../protocol/symbols.js";
import { readInteger } from "../values/integers.js";
import { readRow } from "./blocks.js";
import { checkRoom, numbersOf, printList, rowMajor, sizeOf, type View } from "./layout.js";
import type { Lanes, Rule } from "./rules/rule.js";
import type { Options } from "./types.js";
import { eachRun, LONG_RUN, memoryWalk, spread, type Walk } from "./walk.js";

/** Reduces each lane along an axis to one number, which gives a view without that axis. */
export function reduceAlong(view: View, given: unknown, rule: Rule): View {
  const axis = readAxis(rule, given, view.shape);
  const lane: View = { ...view, shape: [view.shape[axis]], strides: [view.strides[axis]] };
  const starts: View = {
    ...view,
    shape: view.shape.toSpliced(axis, 1),
    strides: view.strides.toSpliced(axis, 1),
  };
  checkRoom(rule, starts.shape);
  const layout = rowMajor(starts.shape);
  const data = new Float64Array(sizeOf(starts.shape));
  // As in NumPy, an empty axis has no extreme even where there is no lane to have one.
  if (lane.shape[0] === 0) data.fill(Number(rule.scan([])));
  else if (data.length > 0) reduceLanes(data, memoryWalk(starts, layout.strides), lane, rule);
  return { ...layout, data };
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
 * `starts` visits the first item of each lane, and its positions are those in `results`. Long lanes
 * that follow memory go one by one. The rest go side by side, so that their rows follow memory.
 */
function reduceLanes(results: Float64Array, starts: Walk, lane: View, rule: Rule): void {
  const { length: width, stride, pace } = starts.run;
  const [length] = lane.shape;
  const oneByOne =
    length >= LONG_RUN && (width < LONG_RUN || spread(lane.strides[0]) < spread(stride));
  const { data, address: entry, position: index, run, outer } = rule.walk({ ...lane, offset: 0 });
  eachRun(starts, MAX_LANES, (address, position, count) => {
    const lanes = oneByOne
      ? undefined
      : sideBySide({ ...lane, offset: address }, stride, count, rule);
    for (let i = 0; i < count; i++) {
      const offset = address + i * stride;
      const result = lanes
        ? lanes.result(i)
        : rule.whole({ data, address: offset + entry, position: index, run, outer });
      results[position + i * pace] =
        result === DECLINE ? Number(rule.scan(numbersOf({ ...lane, offset }))) : result;
    }
  });
}

/** Reduces `count` lanes, the first of them given and the others `stride` apart. */
function sideBySide(first: View, stride: number, count: number, rule: Rule): Lanes {
  const { data, offset } = first;
  const [length] = first.shape;
  const [step] = first.strides;
  const { initial } = rule.options;
  const lanes = rule.across(count);
  // `initial` is row -1.
  const front = initial === undefined ? 0 : -1;
  for (let taken = 0; taken < length - front; taken++) {
    const index = rule.backward ? length - 1 - taken : front + taken;
    const row =
      index < 0
        ? sharedRow().fill(initial as number, 0, count)
        : readRow(data, offset + index * step, stride, count);
    lanes.take(row, index);
  }
  return lanes;
}
