import { fail, kindOf } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import { protocol } from "../protocol/symbols.js";
import { isIterable } from "../scans/items.js";
import { isPlain } from "../values/kinds.js";
import { createCall } from "./options.js";
import type { Call, Reduction } from "./reduction.js";

/** `(source, options?)` */
export function readSource(reduction: Reduction, args: readonly unknown[], n?: number): Call {
  const options = args[1];
  if (options === undefined || isOptions(options))
    return createCall(reduction, args[0], options, n);
  if (typeof options === "function" && reduction.options.includes("key")) {
    fail(
      reduction,
      "a bare function could mean three things",
      "pass it as { key }, { of } or { compare }",
    );
  }
  return fail(reduction, `the options must be a plain object, not ${kindOf(options)}`);
}

/** `(source, options?)` or `(a, b, ...rest, options?)` */
export function readItems(reduction: Reduction, args: readonly unknown[]): Call {
  const end = args.at(-1);
  const options = isOptions(end) ? end : undefined;
  const noOptions = end === undefined && typeof args[0] !== "string";
  const isBareFunction = typeof end === "function" && !hasHooks(end);
  if (args.length < (options || noOptions || isBareFunction ? 3 : 2))
    return readSource(reduction, args);
  const call = createCall(reduction, options ? args.slice(0, -1) : args, options);
  if (call.fallback || call.initial !== undefined) {
    fail(call, '"default" and "initial" do not go with items as arguments', "pass an array");
  }
  return call;
}

/** `(source, options?)` or `(source, of)` */
export function readMapper(reduction: Reduction, args: readonly unknown[]): Call {
  const [source, of] = args;
  return typeof of === "function"
    ? createCall(reduction, source, { of })
    : readSource(reduction, args);
}

/** `(n, source, options?)` */
export function readCounted(reduction: Reduction, [n, ...rest]: readonly unknown[]): Call {
  if (typeof n !== "number") {
    fail(reduction, `n must be a number, not ${kindOf(n)}`, "it comes before the source");
  }
  if (n <= 0) return readSource(reduction, rest, 0);
  if (Math.floor(n) !== n) fail(reduction, `n must be an integer, not ${n}`, undefined, RangeError);
  return readSource(reduction, rest, n);
}

function isOptions(value: unknown): value is Holder {
  return isPlain(value) && !hasHooks(value) && !isIterable(value);
}

function hasHooks(value: object): boolean {
  return Object.getOwnPropertySymbols(value).some((symbol) =>
    Object.values<symbol>(protocol).includes(symbol),
  );
}
