import { fail, kindOf } from "../errors.js";
import { type Holder, isObject } from "../protocol/hooks.js";
import { protocol } from "../protocol/symbols.js";
import { isIterable } from "../sources/items.js";
import { read } from "../sources/v8/read.js";
import { isPlain } from "../values/kinds.js";
import { bitOf, createCall } from "./call.js";
import { type Call, EMPTY, type Reduction } from "./reduction.js";

/** Whether arguments are those of a callback, as in `grid.map(max)`. Then only the first counts. */
export function isCallback(args: readonly unknown[]): boolean {
  if (args.length !== 3) return false;
  const [item, index, list] = args;
  const isIndex = typeof index === "number" || typeof index === "string";
  return isIndex && isObject(item) && isObject(list) && read(list, index) === item;
}

/** What follows the source, which in a callback is nothing. */
export function secondOf(args: readonly unknown[]): unknown {
  return isCallback(args) ? undefined : args[1];
}

/** The same where it may be a bare function. To drop options behind that would change the answer. */
export function mapperOf(reduction: Reduction, args: readonly unknown[]): unknown {
  const [, of, more] = args;
  if (typeof of !== "function" || !isPlain(more)) return secondOf(args);
  return Object.keys(more).some((name) => takesOption(reduction, name)) ? { ...more, of } : of;
}

/** Whether an option is a reduction's own, or that of its async twin. */
export function takesOption({ options }: Reduction, name: string): boolean {
  return name === "signal" || options.includes(name);
}

/** Reads the arguments of a step or a hook, with a source put back in its place. */
export function readWithSource(
  reduction: Reduction,
  source: unknown,
  args: readonly unknown[],
): Call {
  // Neither takes items as arguments.
  const read = reduction.read === readItems ? readSource : reduction.read;
  return read(reduction, read === readCounted ? [args[0], source, args[1]] : [source, ...args]);
}

/** `(source, options?)` */
export function readSource(reduction: Reduction, args: readonly unknown[]): Call {
  return createCall(reduction, args[0], optionsOf(reduction, secondOf(args)));
}

/** `(source, options?)` or `(a, b, ...rest, options?)` */
export function readItems(reduction: Reduction, args: readonly unknown[]): Call {
  if (isCallback(args)) return createCall(reduction, args[0], undefined);
  const end = args[args.length - 1];
  const options = args.length > 1 && isOptions(end) ? end : undefined;
  if (args.length === 2 && typeof end === "function" && !hasHooks(end)) optionsOf(reduction, end);
  const items = options ? args.slice(0, -1) : args;
  const isSource =
    items.length < 2 || (args.length === 2 && end === undefined && typeof args[0] !== "string");
  const call = createCall(reduction, isSource ? args[0] : items, options);
  call.items = items;
  if (isSource) return call;
  if (call.fallback !== EMPTY || call.initial !== undefined) {
    fail(call, '"default" and "initial" do not go with items as arguments', "pass an array");
  }
  return call;
}

/** `(source, options?)` or `(source, of)` */
export function readMapper(reduction: Reduction, args: readonly unknown[]): Call {
  const of = mapperOf(reduction, args);
  return createCall(
    reduction,
    args[0],
    typeof of === "function" ? { of } : optionsOf(reduction, of),
  );
}

/** `(n, source, options?)` */
export function readCounted(reduction: Reduction, args: readonly unknown[]): Call {
  const n = args[0];
  if (typeof n !== "number") {
    fail(reduction, `n must be a number, not ${kindOf(n)}`, "it comes before the source");
  }
  if (!(n <= 0) && Math.floor(n) !== n) {
    fail(reduction, `n must be an integer, not ${n}`, undefined, RangeError);
  }
  return createCall(reduction, args[1], optionsOf(reduction, args[2]), Math.max(n, 0));
}

function optionsOf(reduction: Reduction, options: unknown): Holder | undefined {
  if (options === undefined || isOptions(options)) return options;
  if (typeof options === "function" && reduction.options.includes("key")) {
    fail(
      reduction,
      "a bare function could mean three things",
      "pass it as { key }, { of } or { compare }",
    );
  }
  return fail(reduction, `the options must be a plain object, not ${kindOf(options)}`);
}

/**
 * A plain object is the options, unless it has hooks or is iterable. To list its symbols costs more
 * than a short call, so one that opens with an option is asked only whether it can be an item.
 */
function isOptions(value: unknown): value is Holder {
  if (!isPlain(value)) return false;
  for (const name in value) {
    if (bitOf(name) !== 0) return value[protocol.compare] === undefined;
    break;
  }
  return !hasHooks(value) && !isIterable(value);
}

function hasHooks(value: object): boolean {
  return Object.getOwnPropertySymbols(value).some((symbol) =>
    Object.values<symbol>(protocol).includes(symbol),
  );
}
