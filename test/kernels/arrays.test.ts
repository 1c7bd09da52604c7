import { describe, expect, test } from "vitest";
import { randomFrom } from "../support/arbitraries.ts";
import { TAKERS } from "../support/calls.ts";
import { HOSTS, loadWith, webAssemblyWith } from "../support/hosts.ts";
import { KINDS } from "../support/kinds.ts";
import { reference } from "../support/reference.ts";

const SERVED = ["min", "max", "minmax", "argmin", "argmax", "sum", "any", "all"];

function expectReference(items, options?) {
  const before = items.slice();
  for (const name of SERVED.filter((name) => !options || TAKERS.missing.includes(name))) {
    const expected = reference[name](items, options);
    for (const host of HOSTS)
      expect(host.library[name](items, options), `${name} ${host.name}`).toEqual(expected);
  }
  expect(before.every((item, i) => Object.is(item, items[i]))).toBe(true);
}

describe.each(KINDS)("$name", ({ Type, cast, float, low, high }) => {
  const size = Type.BYTES_PER_ELEMENT;
  const scramble = (items) => {
    const random = randomFrom(items.length);
    for (let i = 0; i < items.length; i++) items[i] = cast(1 + Math.floor(100 * random()));
    return items;
  };

  test("is read only inside its view", () => {
    for (const offset of [1, 3, 17]) {
      const whole = new Type(1500).map((_, i) => (i % 2 ? low : high));
      expectReference(scramble(whole.subarray(offset, 1400 + offset)));
    }
  });

  test("may lie in a shared buffer", () => {
    expectReference(scramble(new Type(new SharedArrayBuffer(1501 * size), size)));
  });

  test("follows a resizable buffer", () => {
    const buffer = new ArrayBuffer(1100 * size, { maxByteLength: 3000 * size });
    const [tracking, fixed] = [new Type(buffer), new Type(buffer, 0, 1100)];
    for (const length of [1100, 3000, 5]) {
      buffer.resize(length * size);
      expectReference(scramble(tracking));
    }
    for (const { library } of HOSTS) expect(() => library.max(fixed)).toThrow();
  });

  test("sees nothing of the array before it, at any length", () => {
    const { minmax, sum } = HOSTS[0].library;
    const stale = new Type(20_000).map((_, i) => (i % 2 ? low : high));
    const block = (64 * 1024) / size;
    for (const base of [0, 66, 132, 1000, block - 33]) {
      for (let length = base + 1; length <= base + 66; length++) {
        const items = new Type(length).fill(cast(5));
        sum(stale);
        expect([minmax(items), sum(items)]).toEqual([[cast(5), cast(5)], cast(5 * length)]);
      }
    }
  });

  test("may hold nothing but a limit of its type", () => {
    for (const limit of [low, high]) expectReference(new Type(1100).fill(limit));
  });

  test("orders items on both sides of the sign bit", () => {
    const middle = float ? 0 : cast((BigInt(low) + BigInt(high)) / 2n);
    expectReference(new Type(1100).map((_, i) => middle + cast(((i + 2) % 5) - 2)));
  });

  test("does not call the methods of a subclass", () => {
    class Odd extends Type {
      constructor(items: unknown[]) {
        if (!Array.isArray(items)) throw new Error("only from an array");
        super(items);
      }
    }
    const items = scramble(new Type(20_000));
    for (const { library } of HOSTS) {
      for (const name of SERVED)
        expect(library[name](new Odd([...items]))).toEqual(library[name](items));
    }
  });

  if (float) {
    test("of nothing but NaN is empty once they are skipped", () => {
      expectReference(new Type(5000).fill(NaN));
      expectReference(new Type(5000).fill(NaN), { missing: "skip", default: "nothing" });
    });
  } else {
    test("does not wrap around in a long sum", () => {
      const length = 2 ** 18 + 3;
      for (const limit of [low, high]) {
        const items = new Type(length).fill(limit);
        for (const { library } of HOSTS)
          expect(library.sum(items)).toBe(cast(BigInt(limit) * BigInt(length)));
      }
    });
  }
});

test("an integer sum past 2^53 is rounded once, with initial", () => {
  const length = 2 ** 22 + 1;
  const items = new Uint32Array(length).fill(2 ** 32 - 1);
  const exact = BigInt(length) * (2n ** 32n - 1n);
  for (const { library } of HOSTS) {
    expect(library.sum(items)).toBe(Number(exact));
    expect(library.sum(items, { initial: -(2 ** 54) })).toBe(Number(exact - 2n ** 54n));
  }
});

test("the kernels are compiled on first use, and once", async () => {
  let compiled = 0;
  const Module = new Proxy(WebAssembly.Module, {
    construct(Real, args) {
      compiled++;
      return new Real(...args);
    },
  });
  const { max } = await loadWith(webAssemblyWith({ Module }));
  max(Float64Array.of(1, 2));
  expect(compiled).toBe(0);
  max(new Float64Array(5000));
  max(new Float64Array(5000));
  expect(compiled).toBe(1);
});

test("a host that refuses to compile is not asked again", async () => {
  let asked = 0;
  class Module {
    constructor() {
      asked++;
      throw new EvalError("refused");
    }
  }
  const { max, sum } = await loadWith(webAssemblyWith({ Module }));
  const items = new Float64Array(5000).fill(1);
  expect([max(items), sum(items)]).toEqual([1, 5000]);
  expect(asked).toBeGreaterThan(0);
  asked = 0;
  expect([max(items), sum(items), asked]).toEqual([1, 5000, 0]);
});
