import { DECLINE, explain, protocol } from "shortfold";
import { expect, test, vi } from "vitest";
import { argumentsFor, expectError, REDUCTIONS, watched } from "../support/calls.ts";
import { HOSTS } from "../support/hosts.ts";

const way = (route, reason) => ({ route, reason: expect.stringMatching(reason) });

test.each(REDUCTIONS)("explain calls the hook of %s, but never scans", (name) => {
  const source = watched([1, 2]);
  const ask = () => explain(name, ...argumentsFor(name, source));
  expect(ask()).toEqual(way("scan", /\w/));

  source[protocol[name]] = () => DECLINE;
  expect(ask()).toEqual(way("scan", "declined"));

  const hook = vi.fn(() => (name === "len" ? 2 : [1, 2]));
  source[protocol[name]] = hook;
  expect(ask()).toEqual(way("hook", /\w/));
  expect(hook).toHaveBeenCalledOnce();
  expect(source).toMatchObject({ taken: 0, closed: 0 });
});

test("the reason names the option that kept a hook from being asked", () => {
  const source = Object.assign(watched([1]), { [protocol.max]: () => 1 });
  expect(explain("max", source, { key: "size" })).toEqual(way("scan", "key"));
  expect(explain("max", source, { last: true })).toEqual(way("scan", "last"));
  expect(explain("max", source, { default: 0 }).route).toBe("hook");
});

test("an empty hook has answered", () => {
  expect(explain("max", { [protocol.max]: () => undefined }).route).toBe("hook");
});

test("minmax goes by the hooks of min and max", () => {
  expect(explain("minmax", { [protocol.min]: () => 1, [protocol.max]: () => 2 }).route).toBe(
    "hook",
  );
});

test.each(["min", "max", "minmax", "argmin", "argmax", "sum"])(
  "%s of a long typed array goes by the vector kernels",
  (name) => {
    for (const Type of [Float64Array, Float32Array, Int32Array, Uint8Array]) {
      expect(explain(name, new Type(1024))).toEqual(way("vector", /\w/));
      expect(explain(name, new Type(1024), { missing: "skip" }).route).toBe("vector");
      expect(explain(name, new Type(1024), { of: Math.abs }).route).toBe("scan");
      expect(explain(name, new Type(2))).toEqual(way("scan", "short"));
      for (const { library } of HOSTS.slice(1)) {
        expect(library.explain(name, new Type(1024))).toEqual(way("scan", "WebAssembly"));
      }
    }
  },
);

test("last keeps the kernels, and key, compare and other reductions do not", () => {
  const items = new Float64Array(5000);
  expect(explain("argmax", items, { last: true }).route).toBe("vector");
  expect(explain("max", items, { key: Math.abs }).route).toBe("scan");
  expect(explain("max", items, { compare: () => 0 }).route).toBe("scan");
  for (const name of ["product", "sorted", "len"]) expect(explain(name, items).route).toBe("scan");
});

test("explain takes the items as arguments", () => {
  expect(explain("max", 1, 2).route).toBe("scan");
});

test("explain refuses what the call would refuse, and an unknown name", () => {
  expectError(() => explain("max", [1], { colour: 1 }), TypeError, "colour");
  expectError(() => explain("max", { a: 1 }), TypeError, "Object.values");
  for (const name of ["average", "clamp", "toString"]) {
    expectError(() => explain(name, [1]), TypeError, "explain", name);
  }
});
