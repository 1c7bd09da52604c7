import { fail, kindOf, type Site } from "../errors.js";
import { registered } from "./registry.js";
import { DECLINE, protocol } from "./symbols.js";

/** Any value but null, seen as the holder of unknown properties. */
export type Holder = Readonly<Record<PropertyKey, unknown>>;

type Method = (...args: unknown[]) => unknown;

/** A hook of a value, its own or a registered one. */
export interface Hook {
  call(...args: unknown[]): unknown;
  /** The options that it handles. */
  accepts(): readonly unknown[];
}

/** Finds the hook `name` of a value that is not null. Its own wins over a registered one. */
export function findHook(
  value: unknown,
  name: keyof typeof protocol,
  site: Site,
): Hook | undefined {
  const symbol = protocol[name];
  const own = (value as Holder)[symbol];
  if (own != null) {
    if (typeof own !== "function") {
      fail(site, `[protocol.${name}] must be a method, not ${kindOf(own)}`);
    }
    return {
      call: (...args) => own.apply(value, args),
      accepts: () => listOf(ownAccepts(value, symbol), site),
    };
  }
  const entry = registered(value, name);
  return (
    entry && {
      call: (...args) => (entry[name] as Method)(value, ...args),
      accepts: () => listOf(entry.accepts, site),
    }
  );
}

/** Whether a hook accepts an option. "stdev:population" lists it for one function, so the others still refuse it. */
export function isListed(accepts: readonly unknown[], name: string, option: string): boolean {
  return accepts.includes(option) || accepts.includes(`${name}:${option}`);
}

/** Asks `a` to compare itself with `b`, or to add `b`. Without such a hook it declines. */
export function askPair(name: "compare" | "add", a: unknown, b: unknown, site: Site): unknown {
  const hook = isObject(a) && findHook(a, name, site);
  return hook ? hook.call(b) : DECLINE;
}

/** Whether a value can have properties of its own. */
export function isObject(value: unknown): value is Holder {
  return (typeof value === "object" && value !== null) || typeof value === "function";
}

/** A list counts only for the hooks that are defined beside it, in one object or one class. */
function ownAccepts(value: unknown, hook: symbol): unknown {
  let owner = value;
  while (owner !== null && !Object.hasOwn(owner as object, hook)) {
    owner = Object.getPrototypeOf(owner);
  }
  return (
    ownProperty(owner, protocol.accepts) ??
    ownProperty(ownProperty(owner, "constructor"), protocol.accepts)
  );
}

function ownProperty(holder: unknown, key: PropertyKey): unknown {
  return isObject(holder) && Object.hasOwn(holder, key) ? holder[key] : undefined;
}

function listOf(accepts: unknown = [], site: Site): readonly unknown[] {
  return Array.isArray(accepts)
    ? accepts
    : fail(site, `[protocol.accepts] must be an array, not ${kindOf(accepts)}`);
}
