import {
  any,
  DECLINE,
  EmptyError,
  len,
  max,
  min,
  minmax,
  nlargest,
  product,
  protocol,
  sum,
} from "shortfold";
import { minmax as minmaxLater } from "shortfold/async";
import { describe, expect, test, vi } from "vitest";
import {
  call,
  EXTREMES,
  expectError,
  from,
  REDUCTIONS,
  STATISTICS,
  TAKERS,
  takesCount,
} from "../support/calls.ts";

const ITEMS = [2, 3, 1];

/** A source of ITEMS whose hook may lie, which shows who answered. */
function hooked(name, answer, accepts?) {
  const hook = vi.fn(() => answer);
  const source = { [protocol[name]]: hook, [Symbol.iterator]: () => ITEMS.values() };
  if (accepts) source[protocol.accepts] = accepts;
  return { source, hook };
}

const LIES = {
  minmax: [70, 77],
  any: false,
  all: false,
  sorted: [77],
  nsmallest: [77],
  nlargest: [77],
};
const lie = (name) => LIES[name] ?? 77;

test("the symbols are in the global registry", () => {
  const names = [...REDUCTIONS, ...STATISTICS, "compare", "add", "accepts"];
  expect({ ...protocol }).toEqual(
    Object.fromEntries(names.map((name) => [name, Symbol.for(`shortfold.${name}`)])),
  );
  expect(DECLINE).toBe(Symbol.for("shortfold.decline"));
});

describe.each(REDUCTIONS)("the hook of %s", (name) => {
  test("is called once, as a method, and its answer stands", () => {
    const { source, hook } = hooked(name, lie(name));
    expect(call(name, source)).toEqual(lie(name));
    expect(hook.mock.calls).toEqual([takesCount(name) ? [2, {}] : [{}]]);
    expect(hook.mock.contexts[0]).toBe(source);
  });

  test("needs no iterator", () => {
    expect(call(name, { [protocol[name]]: () => lie(name) })).toEqual(lie(name));
  });

  test("may decline, which means a scan", () => {
    const { source, hook } = hooked(name, DECLINE);
    expect(call(name, source)).toEqual(call(name, ITEMS));
    expect(hook).toHaveBeenCalledOnce();
  });

  test("is blamed when it declines and there is nothing to scan", () => {
    expectError(
      () => call(name, { [protocol[name]]: () => DECLINE }),
      TypeError,
      from(name),
      "declined",
    );
  });

  test("passes on what it throws", () => {
    const hook = () => {
      throw new SyntaxError("mine");
    };
    expectError(() => call(name, { [protocol[name]]: hook }), SyntaxError, /^mine$/);
  });

  test("may not return a promise", () => {
    const { source } = hooked(name, Promise.resolve(1));
    expectError(() => call(name, source), TypeError, from(name), "shortfold/async");
  });

  test("is asked on subclasses of Array and of typed arrays", () => {
    for (const Base of [Array, Float64Array]) {
      class Knowing extends Base {
        [protocol[name]]() {
          return lie(name);
        }
      }
      expect(call(name, new Knowing(2000).fill(1))).toEqual(lie(name));
    }
  });

  if (TAKERS.default.includes(name)) {
    test("says that it is empty with undefined", () => {
      const { source } = hooked(name, undefined);
      if (EXTREMES.includes(name)) expectError(() => call(name, source), EmptyError, from(name));
      else expect(call(name, source)).toBe(call(name, []));
      expect(call(name, source, { default: "nothing" })).toBe("nothing");
      expect(call(name, hooked(name, lie(name)).source, { default: 0 })).toEqual(lie(name));
    });
  } else {
    test("may not return undefined", () => {
      expectError(
        () => call(name, hooked(name, undefined).source),
        TypeError,
        from(name),
        "undefined",
      );
    });
  }
});

test("a falsy answer is an answer", () => {
  for (const answer of [0, "", false, NaN]) expect(max(hooked("max", answer).source)).toBe(answer);
});

test("a proxy may supply a hook, which then accepts no option", () => {
  const source = new Proxy(new Map(), {
    get: (_, key) => (key === protocol.max ? () => 77 : undefined),
  });
  expect(max(source)).toBe(77);
  expectError(() => max(source, { last: true }), TypeError, from("max"), "accept");
});

test("the hook of an async source is not asked by a plain reduction", () => {
  const hook = vi.fn(() => 77);
  const source = { [protocol.max]: hook, async *[Symbol.asyncIterator]() {} };
  expectError(() => max(source), TypeError, "the source is async", "shortfold/async");
  expect(hook).not.toHaveBeenCalled();
  expect(max({ ...source, *[Symbol.iterator]() {} })).toBe(77);
});

test("len may be endless, but not past 2^53", () => {
  expect(len(hooked("len", Infinity).source)).toBe(Infinity);
  expect(len(hooked("len", 2 ** 53).source)).toBe(2 ** 53);
  expectError(() => len(hooked("len", 2 ** 53 + 2).source), RangeError, from("len"));
});

test("n <= 0 gives nothing, whatever the hook says", () => {
  expect(nlargest(-1, hooked("nlargest", [77]).source)).toEqual([]);
});

test.each(["nsmallest", "nlargest"])(
  "n <= 0 gives %s nothing from a source that only has a hook",
  (name) => {
    expect(call(name, { [protocol[name]]: () => [] }, undefined, 0)).toEqual([]);
  },
);

test("an answer of the wrong shape is blamed on the hook", () => {
  for (const answer of [-1, 1.5, NaN, "2", 2n]) {
    expectError(() => len(hooked("len", answer).source), TypeError, from("len"), "hook");
  }
  for (const answer of [1, "ab", [1], [1, 2, 3]]) {
    expectError(() => minmax(hooked("minmax", answer).source), TypeError, from("minmax"), "hook");
  }
  expect(len(hooked("len", 0).source)).toBe(0);
  expect(minmax(hooked("minmax", "none", ["default"]).source, { default: "none" })).toBe("none");
});

describe("accepts", () => {
  const GIVEN = {
    of: (x) => -x,
    key: (x) => -x,
    compare: (a, b) => b - a,
    last: true,
    reverse: true,
  };
  const pairs = Object.keys(GIVEN).flatMap((option) =>
    TAKERS[option].map((name) => [name, option]),
  );

  test.each(pairs)("the hook of %s is asked with %s only if it lists it", (name, option) => {
    const options = { [option]: GIVEN[option] };
    const unaware = hooked(name, lie(name), ["axis"]);
    expect(call(name, unaware.source, options)).toEqual(call(name, ITEMS, options));
    expect(unaware.hook).not.toHaveBeenCalled();

    const aware = hooked(name, lie(name), [option, "missing"]);
    expect(call(name, aware.source, options)).toEqual(lie(name));
    expect(aware.hook.mock.calls[0].at(-1)).toStrictEqual(options);

    expectError(
      () => call(name, { [protocol[name]]: unaware.hook }, options),
      TypeError,
      from(name),
      new RegExp(`\\b${option}\\b`),
      "accept",
    );
  });

  test("only the listed options that were given are handed over, as they were given", () => {
    const { source, hook } = hooked("max", 77, ["key", "last", "missing"]);
    max(source, { key: "size", last: undefined, default: 0 });
    expect(hook.mock.calls).toStrictEqual([[{ key: "size" }]]);
  });

  test("a bare function arrives as of", () => {
    const { source, hook } = hooked("any", false, ["of"]);
    expect(any(source, Boolean)).toBe(false);
    expect(hook.mock.calls).toStrictEqual([[{ of: Boolean }]]);
  });

  test("a listed option is wholly the hook's job", () => {
    expect(max(hooked("max", 77, ["initial"]).source, { initial: 99 })).toBe(77);
    expect(sum(hooked("sum", 77, ["initial"]).source, { initial: 99 })).toBe(77);
    expect(max(hooked("max", NaN, ["missing"]).source, { missing: "skip" })).toBe(NaN);
    const { source, hook } = hooked("max", 77, ["default"]);
    max(source, { default: undefined });
    expect(hook.mock.calls).toStrictEqual([[{ default: undefined }]]);
  });

  test("a class's list counts only for the hooks of that class", () => {
    class Base {
      static [protocol.accepts] = ["last"];
      [protocol.min]() {
        return "base";
      }
      [protocol.max]() {
        return "base";
      }
      *[Symbol.iterator]() {
        yield "scan";
      }
    }
    class Overriding extends Base {
      [protocol.max]() {
        return "child";
      }
    }
    class Listing extends Base {
      static [protocol.accepts] = ["key"];
    }
    const last = { last: true };
    expect([max(new Base(), last), min(new Overriding(), last)]).toEqual(["base", "base"]);
    expect([max(new Overriding()), max(new Overriding(), last)]).toEqual(["child", "scan"]);
    expect([max(new Listing(), last), max(new Listing(), { key: 0 })]).toEqual(["base", "scan"]);
    expect(max(Object.assign(new Base(), { [protocol.max]: () => "own" }), last)).toBe("scan");
  });

  test("may name a collection's own option, which some hook must answer", () => {
    const { source, hook } = hooked("max", 77, ["axis"]);
    expect(max(source, { axis: 0 })).toBe(77);
    expect(hook.mock.calls).toStrictEqual([[{ axis: 0 }]]);
    expectError(() => min(source, { axis: 0 }), TypeError, from("min"), "axis");
    expectError(() => max(source, { axis: 0, last: true }), TypeError, from("max"), "axis");
    expectError(() => max(source, { axes: 0 }), TypeError, from("max"), "axes");
    expectError(() => max(hooked("max", DECLINE, ["axis"]).source, { axis: 0 }), TypeError, "axis");
  });

  test("does not make a library option valid where it is not", () => {
    expectError(() => sum(hooked("sum", 77, ["key"]).source, { key: "a" }), TypeError, "key");
    expectError(() => max(hooked("max", 77, ["last"]).source, { last: 1 }), TypeError, "last");
  });
});

describe("around a hook that does not accept it", () => {
  const answer = (name, value, options, accepts?) =>
    call(name, hooked(name, value, accepts).source, options);

  test("initial competes with the answer, from in front", () => {
    expect([answer("max", 77, { initial: 99 }), answer("max", 77, { initial: 5 })]).toEqual([
      99, 77,
    ]);
    expect([answer("min", 77, { initial: 99 }), answer("min", 77, { initial: 5 })]).toEqual([
      77, 5,
    ]);
    expect(answer("minmax", [70, 77], { initial: 5 })).toEqual([5, 77]);
    expect(answer("minmax", [70, 77], { initial: 99 })).toEqual([70, 99]);
    expect(answer("max", 0, { initial: -0 })).toBe(-0);
    expect(answer("max", 0, { initial: -0, last: true }, ["last"])).toBe(0);
    expect(answer("max", 77, { initial: 5, key: (x) => -x }, ["key"])).toBe(5);
    expect(answer("max", 77, { initial: 5, of: (x) => -x }, ["of"])).toBe(77);
  });

  test("initial stands alone when the hook is empty", () => {
    expect(["max", "minmax", "sum"].map((name) => answer(name, undefined, { initial: 5 }))).toEqual(
      [5, [5, 5], 5],
    );
  });

  test("initial is added to a finite sum, and otherwise means a scan", () => {
    expect([answer("sum", 77, { initial: 5 }), answer("sum", 77n, { initial: 5n })]).toEqual([
      82,
      82n,
    ]);
    for (const total of [Infinity, -Infinity, NaN])
      expect(answer("sum", total, { initial: 5 })).toBe(11);
    const { source, hook } = hooked("product", 77);
    expect(product(source, { initial: 5 })).toBe(30);
    expect(hook).not.toHaveBeenCalled();
  });

  test.each(["min", "max", "minmax", "sum", "product"])(
    "missing lets an answer of %s stand unless it is NaN",
    (name) => {
      for (const missing of ["skip", "throw"]) {
        expect(answer(name, lie(name), { missing })).toEqual(lie(name));
        expect(answer(name, name === "minmax" ? [NaN, NaN] : NaN, { missing })).toEqual(
          call(name, ITEMS),
        );
      }
    },
  );

  test("missing means a scan when either end of minmax is NaN", () => {
    expect(answer("minmax", [70, NaN], { missing: "skip" })).toEqual([1, 3]);
    expect(answer("minmax", [NaN, 77], { missing: "skip" })).toEqual([1, 3]);
  });

  test("missing lets an infinite sum stand", () => {
    expect(answer("sum", Infinity, { missing: "skip" })).toBe(Infinity);
  });

  test("missing means a scan when the answer is an invalid date", () => {
    expect(answer("max", new Date(NaN), { missing: "skip" })).toBe(3);
  });

  test("missing means a scan for any other call", () => {
    for (const name of ["argmin", "argmax", "sorted", "nsmallest", "nlargest"]) {
      expect(answer(name, lie(name), { missing: "skip" })).toEqual(call(name, ITEMS));
    }
    expect(answer("max", 77, { missing: "skip", key: (x) => x }, ["key"])).toBe(3);
  });
});

describe("minmax without its own hook", () => {
  const ends = (low, high, accepts = []) => ({
    [protocol.min]: () => low,
    [protocol.max]: () => high,
    [protocol.accepts]: accepts,
    [Symbol.iterator]: () => ITEMS.values(),
  });

  test("asks min and max", () => {
    expect(minmax(ends(70, 77))).toEqual([70, 77]);
    expect(minmax(ends(70, 77), { initial: 5 })).toEqual([5, 77]);
    expect(minmax(ends(70, 77, ["last"]), { last: true })).toEqual([70, 77]);
    expect(minmax({ ...ends(70, 77), [protocol.minmax]: () => [8, 9] })).toEqual([8, 9]);
  });

  test("awaits each of them in shortfold/async", async () => {
    const later = (low, high) => minmaxLater(ends(Promise.resolve(low), Promise.resolve(high)));
    expect(await later(70, 77)).toEqual([70, 77]);
    expect(await later(70, DECLINE)).toEqual([1, 3]);
  });

  test("is empty when they are", () => {
    expectError(() => minmax(ends(undefined, undefined)), EmptyError, from("minmax"));
    expect(minmax(ends(undefined, undefined), { default: null })).toBe(null);
  });

  test("hands over only what both accept, and applies default itself", () => {
    const low = vi.fn(() => undefined);
    const source = { ...ends(0, 0, ["default", "last"]), [protocol.min]: low };
    expect(minmax(source, { default: 5, last: true })).toBe(5);
    expect(low.mock.calls).toStrictEqual([[{ last: true }]]);
    const heir = Object.assign(Object.create(ends(70, 77, ["last"])), { [protocol.max]: () => 78 });
    expect([minmax(heir), minmax(heir, { last: true })]).toEqual([
      [70, 78],
      [1, 3],
    ]);
  });

  test("scans unless both answer", () => {
    for (const source of [
      ends(DECLINE, 77),
      ends(70, DECLINE),
      hooked("min", 70).source,
      hooked("max", 77).source,
    ]) {
      expect(minmax(source)).toEqual([1, 3]);
    }
    expect(minmax(ends(70, 77), { last: true })).toEqual([1, 3]);
  });
});

test("a source that lacks the hook and cannot be scanned is told so", () => {
  class Bounds {
    [protocol.max]() {
      return 1;
    }
  }
  expectError(() => sum(new Bounds()), TypeError, from("sum"), "Bounds", "hook", "iterable");
});
