import { fail, kindOf } from "../errors.js";
import { type Entry, enrol } from "./registry.js";
import { type DECLINE, protocol } from "./symbols.js";
import type { ReductionName } from "./types.js";

/** The options that a registered hook is handed: those of its `accepts` that the caller gave. */
export type HookOptions = Readonly<Record<string, unknown>>;

/** A method's parameters are checked both ways, so a hook may narrow its options. */
interface HookShapes<T> {
  plain(self: T, options: HookOptions): unknown;
  counted(self: T, n: number, options: HookOptions): unknown;
  quantile(self: T, ps: number[], options: HookOptions): unknown;
}

type Counted = "nsmallest" | "nlargest";

/** What `register` takes: the protocol's hooks, each with the collection as first argument. */
export type Hooks<T> = {
  readonly [Name in ReductionName]?: HookShapes<T>[Name extends Counted
    ? "counted"
    : Name extends "quantile"
      ? Name
      : "plain"];
} & {
  /** The options that these hooks handle. */
  readonly accepts?: readonly string[];
  compare?(a: T, b: unknown): number | typeof DECLINE;
  add?(a: T, b: unknown): unknown;
  /** How to scan a class that is not iterable, or that iterating harms. */
  items?(self: T): Iterable<unknown>;
};

const SITE = { name: "register" };

/**
 * Gives hooks to a class that you do not own, and to its subclasses, without touching it.
 * The nearest class wins, and an object's own hook wins over a registered one.
 *
 * @returns A function that undoes the registration.
 * @throws TypeError for something that is no class, and for an unknown or ill-typed hook.
 * @example
 * const undo = register(Bounds, { max: (bounds) => bounds.high });
 */
export function register<T extends object>(
  Class: (abstract new (...args: never) => T) | { readonly prototype: T },
  hooks: Hooks<NoInfer<T>>,
): () => void {
  const prototype: unknown = typeof Class === "function" ? Class.prototype : undefined;
  if (typeof prototype !== "object" || prototype === null) {
    fail(SITE, `expected a class, got ${kindOf(Class)}`);
  }
  if (typeof hooks !== "object" || hooks === null) {
    fail(SITE, `expected an object of hooks, got ${kindOf(hooks)}`);
  }
  const entry: Entry = { ...hooks };
  for (const [name, hook] of Object.entries(entry)) checkHook(name, hook);
  return enrol(prototype, entry);
}

function checkHook(name: string, hook: unknown): void {
  const names = [...Object.keys(protocol), "items"];
  if (!names.includes(name)) fail(SITE, `unknown hook "${name}"`, `use ${names.join(", ")}`);
  if (hook === undefined) return;
  if (name !== "accepts") {
    if (typeof hook !== "function") fail(SITE, `"${name}" must be a function, not ${kindOf(hook)}`);
  } else if (!Array.isArray(hook) || hook.some((option) => typeof option !== "string")) {
    fail(SITE, '"accepts" must be an array of option names');
  }
}
