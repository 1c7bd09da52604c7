import { fail, kindOf, type Site } from "../errors.js";
import { askPair, type Holder, isObject } from "../protocol/hooks.js";
import { DECLINE } from "../protocol/symbols.js";
import { cureForOrder } from "./advice.js";
import { plainTimeOf } from "./keys.js";
import { isList, isNumeric, timeOf } from "./kinds.js";
import { compareStrings } from "./strings.js";

/** -1 seeks the least item, and 1 the greatest. */
export type Direction = -1 | 1;

/** A `compare` option. */
export type Comparator = (a: unknown, b: unknown) => unknown;

/** A three-way comparison whose errors name `site`. */
export type Order = (a: unknown, b: unknown, site: Site) => number;

const MAX_DEPTH = 100;
const METHODS = ["comparedTo", "cmp", "compareTo", "compare"];

/** The natural order, as -1, 0 or 1. Unordered values are equal, and rank above the rest. */
export function naturalOrder(a: unknown, b: unknown, site: Site, depth: number = 0): number {
  if (typeof a === "number" && typeof b === "number") {
    if (a < b) return -1;
    if (a >= b) return a > b ? 1 : 0;
  }
  const sign = relate(a, b, site, depth);
  if (sign !== undefined) {
    if (sign === sign) return sign;
    if (isUnordered(a, site)) return isUnordered(b, site) ? 0 : 1;
    if (isUnordered(b, site)) return -1;
  }
  if (site.whenIncomparable) return site.whenIncomparable();
  return fail(
    site,
    `cannot compare ${kindOf(a)} with ${kindOf(b)}`,
    cureForOrder(a, b, site, depth),
  );
}

/** The order that a `compare` option stands for, with its results checked. */
export function orderBy(compare: Comparator | undefined): Order {
  if (!compare) return naturalOrder;
  return (a, b, site) => {
    const sign = compare(a, b);
    if (typeof sign === "number" && sign === sign) return sign;
    if (typeof sign === "bigint") return Number(sign);
    // An infinity less itself is NaN.
    return sign !== sign && a === b ? 0 : badSign(sign, site);
  };
}

/** Whether a value is NaN, an invalid date, or an object that is unordered with itself. */
export function isUnordered(value: unknown, site: Site): boolean {
  if (!isObject(value)) return value !== value;
  // A list is always equal to itself, so only its hook need be asked.
  return Number.isNaN((isOrderedAsList(value) ? relateByHooks : relate)(value, value, site, 0));
}

/** -1, 0 or 1; NaN where the two are of one kind but unordered; undefined where they are not. */
export function relate(a: unknown, b: unknown, site: Site, depth: number): number | undefined {
  if (isNumeric(a) && isNumeric(b)) return relateNumbers(a, b);
  if (typeof a === "string" && typeof b === "string") return compareStrings(a, b);
  const apart = plainTimeOf(a) - plainTimeOf(b);
  if (apart === apart) return Math.sign(apart);
  const hooked = relateByHooks(a, b, site);
  if (hooked !== undefined || !isObject(a) || !isObject(b)) return hooked;
  if (isOrderedAsList(a) && isOrderedAsList(b)) return relateLists(a, b, site, depth + 1);
  const time = timeOf(a);
  if (time === undefined) return relateByMethods(a, b, site);
  const other = timeOf(b);
  return other === undefined ? other : relateNumbers(time, other);
}

/** A typed array with a `valueOf` of its own stands for a number, as Arrow's decimals do. */
export function isOrderedAsList(value: unknown): value is ArrayLike<unknown> {
  return isList(value) && (Array.isArray(value) || amountOf(value) === value);
}

/** What `valueOf` gives, or undefined where it throws, as Temporal's does. */
function amountOf(value: object): unknown {
  try {
    return value.valueOf();
  } catch {
    return undefined;
  }
}

function relateNumbers<T>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : a <= b ? 0 : NaN;
}

function relateByHooks(a: unknown, b: unknown, site: Site): number | undefined {
  const left = askPair("compare", a, b, site);
  if (left !== DECLINE) return signOf(left, site);
  const right = askPair("compare", b, a, site);
  return right === DECLINE ? undefined : 0 - signOf(right, site);
}

function relateLists(
  a: ArrayLike<unknown>,
  b: ArrayLike<unknown>,
  site: Site,
  depth: number,
): number {
  checkDepth(depth, site);
  // No index is used, for the reason in sources/v8/storage.ts.
  const left = Array.prototype.values.call(a);
  const right = Array.prototype.values.call(b);
  for (let i = Math.min(a.length, b.length); i > 0; i--) {
    const sign = naturalOrder(left.next().value, right.next().value, site, depth);
    if (sign !== 0) return sign;
  }
  return Math.sign(a.length - b.length);
}

export function checkDepth(depth: number, site: Site): void {
  if (depth > MAX_DEPTH) {
    fail(site, "arrays are nested more than 100 deep, or in a cycle", undefined, RangeError);
  }
}

/** Only a way that both values share counts: another class's may silently coerce. */
function relateByMethods(a: Holder, b: Holder, site: Site): number | undefined {
  for (const name of METHODS) {
    const method = a[name];
    if (typeof method === "function" && method === b[name]) return signOf(method.call(a, b), site);
  }
  const compare = (a.constructor as object as Holder | undefined)?.compare;
  if (
    typeof compare === "function" &&
    compare === (b.constructor as object as Holder | undefined)?.compare
  ) {
    return signOf(compare.call(a.constructor, a, b), site);
  }
  if (typeof a.valueOf !== "function" || a.valueOf !== b.valueOf) return undefined;
  // A lone item needs no order, so to ask whether it is NaN must not throw.
  const left: unknown = a === b ? amountOf(a) : a.valueOf();
  const right: unknown = a === b ? left : b.valueOf();
  return isAmount(left) && isAmount(right) ? relateNumbers(left, right) : undefined;
}

function isAmount(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

/** bignumber.js says null where others say NaN. */
function signOf(result: unknown, site: Site): number {
  if (result === null) return NaN;
  return isAmount(result) ? relateNumbers(result, 0) : badSign(result, site);
}

function badSign(result: unknown, site: Site): number {
  if (site.whenIncomparable) return site.whenIncomparable();
  return fail(site, `compare returned ${kindOf(result)}`, "return a number below, at or above 0");
}
