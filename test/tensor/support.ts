import fc from "fast-check";
import { exactSum } from "../support/exact.js";

const KINDS = [
  Float64Array,
  Float64Array,
  Float64Array,
  Float32Array,
  Int32Array,
  Uint32Array,
  Int16Array,
  Uint8Array,
  Int8Array,
  Array,
];

/** Each maps a random number in [0, 1) to an item. Most are rich in ties. */
const PALETTES = [
  (u) => (u - 0.5) * 2000,
  (u) => 0.5 + u,
  (u) => Math.floor(u * 3),
  (u) => (u < 0.5 ? -0 : 0),
  (u) => [-0, 0, -1, -2][Math.floor(u * 4)],
  (u) => (u < 0.01 ? NaN : u < 0.02 ? 0 : u),
  (u) => (u < 0.97 ? NaN : u < 0.98 ? -Infinity : u < 0.99 ? Infinity : 1),
  (u) => (u < 0.5 ? NaN : -Infinity),
  (u) => [1e308, -1e308, 1e100, -1e100, 1, 2 ** -53, 5e-324][Math.floor(u * 7)],
];

/** Short axes, and at most two that are long enough for the kernels and for several blocks. */
const shapes = fc
  .tuple(
    fc.array(fc.constantFrom(1, 2, 2, 3, 3, 0, 1, 2, 3), { maxLength: 2 }),
    fc.constantFrom([], [], [4], [9], [64], [67], [64, 65], [2051]),
  )
  .map((parts) => parts.flat())
  .chain((shape) => fc.shuffledSubarray(shape, { minLength: shape.length }));

/** Ndarrays of any element type whose axes are permuted, reversed, stepped or broadcast. */
export const ndarrays = shapes
  .chain((shape) =>
    fc.record({
      shape: fc.constant(shape),
      order: fc.shuffledSubarray([...shape.keys()], { minLength: shape.length }),
      steps: fc.tuple(...shape.map(() => fc.constantFrom(1, 1, 1, 1, -1, -1, 2, -2, 0))),
      margin: fc.nat(3),
      kind: fc.nat(KINDS.length - 1),
      palette: fc.nat(PALETTES.length - 1),
      seed: fc.integer({ min: 1, max: 2 ** 31 - 2 }),
    }),
  )
  .map(({ shape, order, steps, margin, kind, palette, seed }) => {
    const stride = [];
    let span = 1;
    let offset = margin;
    for (const axis of order) {
      stride[axis] = span * steps[axis];
      if (stride[axis] < 0) offset -= stride[axis] * Math.max(shape[axis] - 1, 0);
      span *= Math.abs(steps[axis]) * shape[axis] || 1;
    }
    let state = seed;
    const data = KINDS[kind].from({ length: span + 2 * margin }, () => {
      state = (state * 48271) % (2 ** 31 - 1);
      return PALETTES[palette](state / 2 ** 31);
    });
    return { data, shape, stride, offset };
  });

function startsOf(shape, stride, offset) {
  return shape.reduce(
    (starts, length, axis) =>
      starts.flatMap((start) => Array.from({ length }, (_, i) => start + i * stride[axis])),
    [offset],
  );
}

export function itemsOf({ data, shape, stride, offset }) {
  return startsOf(shape, stride, offset).map((address) => data[address]);
}

export function lanesOf({ data, shape, stride, offset }, axis) {
  return startsOf(shape.toSpliced(axis, 1), stride.toSpliced(axis, 1), offset).map((start) =>
    itemsOf({ data, shape: [shape[axis]], stride: [stride[axis]], offset: start }),
  );
}

/** A reduction of a list of numbers, written with no help from the library. */
export function naive(name, items, options) {
  if (name === "any") return items.some(Boolean);
  if (name === "all") return items.every(Boolean);
  let entries = [...("initial" in options ? [options.initial, ...items] : items).entries()];
  const nans = entries.filter(([, item]) => Number.isNaN(item));
  if (options.missing === "throw" && nans.length > 0) throw new TypeError();
  if (options.missing) entries = entries.filter(([, item]) => !Number.isNaN(item));
  if (entries.length === 0 && "default" in options) return options.default;
  const values = entries.map(([, item]) => item);
  if (name === "sum") return exactSum(values);
  if (name === "product") return values.reduce((a, b) => a * b, 1);
  if (entries.length === 0) throw Object.assign(new RangeError(), { name: "EmptyError" });
  const choose = (pick) => {
    const best = values.reduce((a, b) => pick(a, b));
    const tied = entries.filter(([, item]) => item === best || Object.is(item, best));
    return tied.at(options.last ? -1 : 0)[name.startsWith("arg") ? 0 : 1];
  };
  if (name === "minmax") return [choose(Math.min), choose(Math.max)];
  return choose(name.endsWith("min") ? Math.min : Math.max);
}

/** The answer, or the name of the error. */
export function outcome(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}
