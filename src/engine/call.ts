import { fail, type Site, shown } from "../errors.js";
import type { Holder } from "../protocol/hooks.js";
import { type ListedKey, orderByList } from "../values/key-list.js";
import { itself, type Selector } from "../values/keys.js";
import { isPlain } from "../values/kinds.js";
import { isPlacing } from "../values/missing.js";
import { type Comparator, type Direction, type Order, orderBy } from "../values/order.js";
import { type Call, EMPTY, OPTION_BITS, type Reduction } from "./reduction.js";

type Draft = { -readonly [Field in keyof Call]: Call[Field] };

/** For a collection that must see every call, as an endless one that no scan could finish. */
export const EVERY_OPTION: readonly string[] = /* @__PURE__ */ (() => [
  ...Object.keys(OPTION_BITS),
  "key:list",
  "missing:place",
])();

/** Checks the options of a call. */
export function createCall(
  reduction: Reduction,
  source: unknown,
  options: Holder | undefined,
  n?: number,
): Call {
  const call: Draft = {
    name: reduction.name,
    position: -1,
    reduction,
    source,
    n,
    p: undefined,
    options,
    hasOtherOptions: false,
    of: undefined,
    items: undefined,
    key: undefined,
    keys: undefined,
    compare: undefined,
    last: false,
    reverse: false,
    missing: undefined,
    initial: undefined,
    fallback: EMPTY,
    selector: undefined,
    keepsItems: false,
    skips: false,
    hasGaps: false,
  };
  if (options !== undefined) readOptions(call, options);
  return call;
}

function readOptions(call: Draft, options: Holder): void {
  for (const name in options) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: in `for…in`, engines answer this form at once
    if (!Object.prototype.hasOwnProperty.call(options, name)) continue;
    const value = options[name];
    if (value === undefined && name !== "default") continue;
    const bit = bitOf(name);
    if (bit === 0) call.hasOtherOptions = true;
    else if ((call.reduction.takes & bit) === 0) refuseUnknown(call.reduction, name, "");
    else setOption(call, name, value);
  }
  if (call.initial !== undefined && call.fallback !== EMPTY) {
    fail(call, '"default" is never used with "initial"', "give only one");
  }
  if (call.keys && call.compare) refuseCompare(call);
  call.selector = call.of ?? call.key ?? (call.keys && itself);
  call.keepsItems = (call.key ?? call.keys) !== undefined;
  call.skips = call.missing === "skip";
  call.hasGaps = call.skips || (call.keepsItems && isPlacing(call.missing));
}

/** An option's bit, or 0 for a name that is not the library's. A lookup would take twice as long. */
export function bitOf(name: string): number {
  if (name === "of") return OPTION_BITS.of;
  if (name === "key") return OPTION_BITS.key;
  if (name === "missing") return OPTION_BITS.missing;
  if (name === "default") return OPTION_BITS.default;
  if (name === "last") return OPTION_BITS.last;
  if (name === "reverse") return OPTION_BITS.reverse;
  if (name === "compare") return OPTION_BITS.compare;
  return name === "initial" ? OPTION_BITS.initial : 0;
}

function setOption(call: Draft, name: string, value: unknown): void {
  if (name === "of") call.of = readSelector(call, name, value);
  else if (name === "key" && Array.isArray(value)) call.keys = readKeyList(call, value);
  else if (name === "key") call.key = readSelector(call, name, value);
  else if (name === "missing") call.missing = readMissing(call, value);
  else if (name === "default") call.fallback = value;
  else if (name === "last") call.last = readFlag(call, name, value);
  else if (name === "reverse") call.reverse = readFlag(call, name, value);
  else if (name === "compare") call.compare = readComparator(call, value);
  else call.initial = value;
}

export function readSelector(site: Site, name: string, value: unknown): Selector {
  if (typeof value === "string" || typeof value === "function") return value as Selector;
  if (typeof value === "symbol" || Number.isInteger(value)) return value as Selector;
  return refuseValue(site, name, value, "a function, or a property name or index");
}

export function readComparator(site: Site, value: unknown): Comparator {
  if (typeof value !== "function") refuseValue(site, "compare", value, "a function");
  return value as Comparator;
}

export function readFlag(site: Site, name: string, value: unknown): boolean {
  return typeof value === "boolean" ? value : refuseValue(site, name, value, "a boolean");
}

function readMissing(call: Call, value: unknown): Call["missing"] {
  const { placesMissing } = call.reduction;
  if (value === "skip" || value === "throw" || (placesMissing && isPlacing(value))) return value;
  const places = placesMissing ? '"first", "last", ' : "";
  return refuseValue(call, "missing", value, `${places}"skip" or "throw"`);
}

export function readKeyList(site: Site, list: readonly unknown[]): ListedKey[] {
  if (list.length === 0) fail(site, "the list of keys is empty");
  return Array.from(list, (entry) => {
    const {
      key,
      reverse = false,
      compare,
      ...rest
    } = isPlain(entry) ? entry : ({ key: entry } as Holder);
    for (const name of Object.keys(rest)) {
      if (rest[name] === undefined) continue;
      fail(site, `unknown option "${name}" in a list of keys`, "it takes key, reverse, compare");
    }
    return {
      key: readSelector(site, "key", key),
      sign: readFlag(site, "reverse", reverse) ? -1 : 1,
      compare: compare === undefined ? compare : readComparator(site, compare),
    };
  });
}

export function refuseCompare(site: Site): never {
  return fail(site, '"compare" does not go with a list of keys', "put it in one: { key, compare }");
}

/** The order of a call's keys. In a list of keys, a gap lies at the end `gaps`. */
export function orderOf({ keys, compare }: Call, gaps: Direction): Order {
  return keys ? orderByList(keys, gaps) : orderBy(compare);
}

function refuseValue(site: Site, name: string, value: unknown, expected: string): never {
  return fail(site, `option "${name}" must be ${expected}, not ${shown(value)}`);
}

/** The names of the options that count as given. */
export function givenOptions({ options = {} }: Call): string[] {
  return Object.keys(options).filter((name) => name === "default" || options[name] !== undefined);
}

/** Refuses an option that is not the reduction's, now that no hook has answered, for this reason. */
export function refuseOtherOptions(call: Call, reason: string): void {
  if (!call.hasOtherOptions) return;
  const { reduction } = call;
  const other = givenOptions(call).find((name) => !reduction.options.includes(name));
  if (other !== undefined) refuseUnknown(reduction, other, ` (${reason})`);
}

function refuseUnknown(reduction: Reduction, name: string, detail: string): never {
  const cure =
    name === "axis" && !reduction.placesMissing
      ? 'it is for a tensor(source), from "shortfold/tensor"'
      : `${reduction.name} takes ${reduction.options.join(", ") || "no options"}`;
  return fail(reduction, `unknown option "${name}"${detail}`, cure);
}
