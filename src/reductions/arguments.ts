import { fail, kindOf } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import { protocol } from "../protocol/symbols.js";
import { isIterable } from "../scans/items.js";
import { isPlain } from "../values/kinds.js";
import { createCall } from "./options.js";
import type { Call, Reduction } from "./reduction.js";

/** Tells a call's source or items from its options. */
export function readCall(reduction: Reduction, args: readonly unknown[]): Call {
  const { form } = reduction;
  if (form === "counted") {
    const n = readCount(reduction, args[0]);
    return createCall(reduction, args[1], readOptions(reduction, args[2]), n);
  }
  if (form === "items" && args.length > 1) {
    const end = args[args.length - 1];
    const options = isOptions(end) ? end : undefined;
    const items = options ? args.slice(0, -1) : args;
    const noOptions = end === undefined && typeof args[0] !== "string";
    if (args.length > 2 || !(options || noOptions || isBareFunction(end))) {
      const call = createCall(reduction, items, options);
      if (call.fallback || call.initial !== undefined) {
        const cause = '"default" and "initial" do not go with items as arguments';
        fail(call, cause, "pass the items as an array");
      }
      return call;
    }
  }
  // `lists.map(len)` passes an index in second place.
  const ignored = reduction.name === "len" && typeof args[1] === "number";
  return createCall(reduction, args[0], ignored ? undefined : readOptions(reduction, args[1]));
}

function readOptions(reduction: Reduction, options: unknown): Holder | undefined {
  if (options === undefined || isOptions(options)) return options;
  if (typeof options === "function") {
    if (reduction.form === "mapper") return { of: options };
    if (reduction.options.includes("key")) {
      const cure = "pass it as { key }, { of } or { compare }";
      fail(reduction, "a bare function could mean three things", cure);
    }
  }
  return fail(reduction, `the options must be a plain object, not ${kindOf(options)}`);
}

function readCount(reduction: Reduction, n: unknown): number {
  if (typeof n !== "number") {
    fail(reduction, `n must be a number, not ${kindOf(n)}`, "it comes before the source");
  }
  if (n <= 0) return 0;
  if (Math.floor(n) !== n) fail(reduction, `n must be an integer, not ${n}`, undefined, RangeError);
  return n;
}

function isOptions(value: unknown): value is Holder {
  return isPlain(value) && !hasHooks(value) && !isIterable(value);
}

function isBareFunction(value: unknown): boolean {
  return typeof value === "function" && !hasHooks(value);
}

function hasHooks(value: object): boolean {
  return Object.getOwnPropertySymbols(value).some((symbol) =>
    Object.values<symbol>(protocol).includes(symbol),
  );
}
