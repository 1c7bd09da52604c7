// A bundler takes `"sideEffects": false` on trust.
import "kysely";
import { expect, test, vi } from "vitest";
import { ENTRY_POINTS } from "./entry-points.js";

/** The properties of the global object, of its members and of their prototypes, by path. */
function globals() {
  const found = new Map<string, unknown>();
  function visit(path: string, object: object, depth: number) {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get } = Object.getOwnPropertyDescriptor(object, key);
      const name = `${path}.${String(key)}`;
      found.set(name, value ?? get);
      const goesOn = depth === 0 ? /^[A-Z]/.test(String(key)) : key === "prototype";
      if (goesOn && Object(value) === value) visit(name, value, depth + 1);
    }
  }
  visit("globalThis", globalThis, 0);
  return found;
}

test("importing every entry point patches no global, and leaves WebAssembly alone", async () => {
  const spies = [vi.spyOn(WebAssembly, "Module"), vi.spyOn(WebAssembly, "Memory")];
  // Node.js 24 loads some globals at the first look, and that adds others.
  globals();
  const before = globals();
  for (const { specifier } of ENTRY_POINTS) await import(specifier);
  const changed = [...globals()].filter(([path, value]) => !Object.is(value, before.get(path)));
  expect(changed.map(([path]) => path)).toEqual([]);
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
