import { deepStrictEqual } from "node:assert";
import fc from "fast-check";
import * as shortfold from "shortfold";
import { tensor } from "shortfold/tensor";
import { checkLaws } from "shortfold/testing";
import { afterAll, beforeAll, describe, test, vi } from "vitest";
import { itemsOf, lanesOf, naive, ndarrays, outcome } from "./support.js";

const CHOOSER = ["last", "missing", "default", "initial"];
const TAKES = {
  min: CHOOSER,
  max: CHOOSER,
  minmax: CHOOSER,
  argmin: CHOOSER.slice(0, 3),
  argmax: CHOOSER.slice(0, 3),
  sum: CHOOSER.slice(1),
  product: CHOOSER.slice(1),
  any: [],
  all: [],
};

const optionSets = fc
  .tuple(
    fc.constantFrom({}, { last: true }),
    fc.constantFrom({}, {}, { missing: "skip" }, { missing: "skip" }, { missing: "throw" }),
    fc.constantFrom({}, { default: -7 }, ...[-0, 0.7, NaN].map((initial) => ({ initial }))),
  )
  .map((parts) => Object.assign({}, ...parts));

const optionsFor = (name, options) =>
  Object.fromEntries(Object.entries(options).filter(([option]) => TAKES[name].includes(option)));

describe.each([
  ["with WebAssembly", WebAssembly],
  ["without WebAssembly", undefined],
])("%s", (_, webAssembly) => {
  let library = { ...shortfold, tensor };

  beforeAll(async () => {
    vi.resetModules();
    vi.stubGlobal("WebAssembly", webAssembly);
    library = { ...(await import("shortfold")), ...(await import("shortfold/tensor")) };
  });
  afterAll(() => vi.unstubAllGlobals());

  test("a tensor iterates in row-major order, and reduces as that list does", () => {
    fc.assert(
      fc.property(ndarrays, optionSets, (array, set) => {
        const [source, items] = [library.tensor(array), itemsOf(array)];
        deepStrictEqual([...source], items);
        for (const name of Object.keys(TAKES)) {
          const options = optionsFor(name, set);
          deepStrictEqual(
            [name, outcome(() => library[name](source, options))],
            [name, outcome(() => naive(name, items, options))],
          );
        }
      }),
    );
  });

  test("along an axis, each lane reduces as a list does", () => {
    const withAxes = ndarrays.filter(({ shape }) => shape.length > 0);
    fc.assert(
      fc.property(withAxes, optionSets, fc.nat(), fc.boolean(), (array, set, pick, fromEnd) => {
        const { shape } = array;
        const at = pick % shape.length;
        const axis = fromEnd ? at - shape.length : at;
        const [source, lanes] = [library.tensor(array), lanesOf(array, at)];
        for (const name of Object.keys(TAKES)) {
          const options = optionsFor(name, set);
          const actual = () =>
            [library[name](source, { ...options, axis })]
              .flat()
              .map((end) => [end.shape, [...end]]);
          const expected = () => {
            if (shape[at] === 0) naive(name, [], options);
            return (name === "minmax" ? ["min", "max"] : [name]).map((end) => [
              shape.toSpliced(at, 1),
              lanes.map((lane) => naive(end, lane, options)),
            ]);
          };
          deepStrictEqual([name, outcome(actual)], [name, outcome(expected)]);
        }
      }),
    );
  });
});

test("tensors of numbers and of booleans keep the law", () => {
  const odd = [{ initial: "a" }, { initial: true }, { initial: 1n }, { default: undefined }];
  fc.assert(
    fc.property(ndarrays, optionSets, fc.constantFrom(...odd), (array, set, other) => {
      const source = tensor(array);
      checkLaws(source, set, other);
      if (array.shape.length > 0) checkLaws(shortfold.any(source, { axis: 0 }), set, other);
    }),
    { numRuns: 60 },
  );
});
