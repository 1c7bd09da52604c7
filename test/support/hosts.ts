import * as shortfold from "shortfold";
import { vi } from "vitest";

/** A fresh copy of the library, which sees this stand-in for WebAssembly whenever it runs. */
export async function loadWith(webAssembly: unknown) {
  vi.resetModules();
  vi.stubGlobal("WebAssembly", webAssembly);
  const copy = await import("shortfold").finally(vi.unstubAllGlobals);
  const stubbed =
    (action) =>
    (...args) => {
      vi.stubGlobal("WebAssembly", webAssembly);
      try {
        return action(...args);
      } finally {
        vi.unstubAllGlobals();
      }
    };
  return Object.fromEntries(
    Object.entries(copy)
      .filter(([, value]) => typeof value === "function")
      .map(([name, action]) => [name, stubbed(action)]),
  );
}

/** The real WebAssembly, with some members replaced. */
export const webAssemblyWith = (members: object) =>
  Object.setPrototypeOf({ ...members }, WebAssembly);

const { CompileError } = WebAssembly;

class RefusedModule {
  constructor() {
    throw new CompileError("code generation is disallowed");
  }
}

export const HOSTS = [
  { name: "with WebAssembly", library: shortfold },
  { name: "without WebAssembly", library: await loadWith(undefined) },
  {
    name: "where WebAssembly is forbidden",
    library: await loadWith(webAssemblyWith({ Module: RefusedModule })),
  },
];
