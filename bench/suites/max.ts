import { allocate, max } from "shortfold";
import { isMax } from "../checks.js";
import { BEST_LIBRARY, type Case, defineCase, NUMPY } from "../harness/case.js";
import {
  doubles,
  floats,
  HUGE,
  type Numbers,
  ORDERS,
  randomised,
  SIZE,
  SMALL,
  toList,
  withGaps,
} from "../inputs.js";
import { LOOP, loopMax } from "../loops.js";
import { mixedUse } from "../mixed-use.js";
import { MAX_OF_ANYTHING, MAX_OF_NUMBERS } from "../peers.js";
import { atLeast } from "../targets.js";

type Gappy = Float64Array | (number | null)[];
type More = Partial<Case<Numbers>>;

function maxOf(name: string, input: () => Numbers, more?: More): Case {
  return defineCase<Numbers>({
    name,
    input,
    ours: (values) => max(values),
    baselines: { [LOOP]: loopMax },
    libraries: { ...MAX_OF_ANYTHING, ...MAX_OF_NUMBERS },
    check: isMax,
    ...more,
  });
}

function typed(name: string, input: () => Numbers, more?: More): Case {
  return maxOf(name, input, { numpy: { expression: "x.max()" }, ...more });
}

/** All the libraries would take a minute at this size. */
const huge: More = { sharesInput: true, libraries: { stdlib: MAX_OF_NUMBERS.stdlib } };

function loopSkipping(values: Gappy): number {
  let greatest = -Infinity;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    if (value !== null && value > greatest) greatest = value;
  }
  return greatest;
}

function skipping(name: string, input: () => Gappy, more?: Partial<Case<Gappy>>): Case {
  return defineCase<Gappy>({
    name,
    input,
    ours: (values) => max(values, { missing: "skip" }),
    baselines: { [LOOP]: loopSkipping },
    libraries: MAX_OF_ANYTHING,
    check: (answer, values) => isMax(answer, [...values].filter(Number.isFinite) as number[]),
    ...more,
  });
}

const allocated = (length: number): Float64Array => randomised(allocate(Float64Array, length));

export const cases: Case[] = [
  typed("Float64Array, 1,000 items", () => floats(SMALL)),
  typed("Float64Array, 2^20 items", () => floats(SIZE), {
    headline: "max, Float64Array",
    ...atLeast(2.5, LOOP),
  }),
  typed("Float64Array, 2^20 items, after mixed use", () => floats(SIZE), { mixedUse }),
  skipping("Float64Array, 2^20 items, 1% missing", () => withGaps(floats(SIZE), NaN), {
    numpy: { expression: "np.nanmax(x)" },
  }),
  typed("allocated Float64Array, 2^20 items", () => allocated(SIZE), {
    headline: "max, allocated Float64Array",
    ...atLeast(5, LOOP),
  }),
  typed("allocated Float64Array, 2^25 items", () => allocated(HUGE), {
    ...huge,
    ...atLeast(0.9, NUMPY),
  }),
  typed("Float32Array, 2^20 items", () => randomised(new Float32Array(SIZE)), atLeast(5, LOOP)),
  typed(
    "Int32Array, 2^20 items",
    () => randomised(new Int32Array(SIZE), -1e9, 1e9),
    atLeast(7, LOOP),
  ),
  // A 255 would end our search at once, and time nothing but the call.
  typed(
    "Uint8Array, 2^20 items below 255",
    () => randomised(new Uint8Array(SIZE), 0, 255),
    atLeast(20, LOOP),
  ),
  maxOf("number[], 2^20 items", () => doubles(SIZE), atLeast(1.3, LOOP)),
  maxOf("number[], 2^20 ascending", () => toList(ORDERS.ascending(SIZE))),
  maxOf("number[], 2^20 items, after mixed use", () => doubles(SIZE), {
    headline: "max, number[] after mixed use",
    mixedUse,
    ...atLeast(3, BEST_LIBRARY),
  }),
  skipping("number[], 2^20 items, 1% missing", () =>
    // A copy: V8 would learn from a null in the original to box all that `doubles` builds.
    withGaps<null | number, (number | null)[]>(Array.from(floats(SIZE)), null),
  ),
];
