// The contract written as naively as possible. It shares no code with the library.
import { exactSum } from "./exact.ts";

class EmptyError extends RangeError {
  override name = "EmptyError";
}

const isList = (value) => Array.isArray(value) || ArrayBuffer.isView(value);
const isUnordered = (value) => Number.isNaN(value instanceof Date ? value.getTime() : value);
const codePoints = (text: string) => Array.from(text, (letter) => letter.codePointAt(0));
const isNumeric = (value) => ["number", "bigint", "boolean"].includes(typeof value);
const KINDS = [
  isNumeric,
  (value) => typeof value === "string",
  (value) => value instanceof Date,
  isList,
];

/** The natural order of the built-in kinds. It knows nothing of other objects. */
export function compare(a, b): number {
  if (!KINDS.some((isKind) => isKind(a) && isKind(b))) throw new TypeError("no order");
  if (typeof a === "string") return compare(codePoints(a), codePoints(b));
  if (isList(a)) {
    for (let i = 0; i < a.length && i < b.length; i++) {
      const order = compare(a[i], b[i]);
      if (order !== 0) return order;
    }
    return compare(a.length, b.length);
  }
  if (isUnordered(a) || isUnordered(b)) return Number(isUnordered(a)) - Number(isUnordered(b));
  return Number(a > b) - Number(a < b);
}

function select(selector, item) {
  if (selector === undefined) return item;
  return typeof selector === "function" ? selector(item) : item?.[selector];
}

const isMissing = (key) => key === null || key === undefined || isUnordered(key);

/** A lone key is a list of one. */
function keysOf(options) {
  if (!Array.isArray(options.key)) return [{ key: options.key, compare: options.compare }];
  return options.key.map((entry) => (typeof entry === "object" ? entry : { key: entry }));
}

/** The items that take part, each with its keys and its position in the source. */
function entries(items, options) {
  const values = Array.from(items, (item) => select(options.of, item));
  if (options.initial !== undefined) values.unshift(options.initial);
  return values
    .map((value, position) => {
      const keys = keysOf(options).map((entry) => {
        const key = select(entry.key, value);
        return { key, isGap: isMissing(key) && (!entry.compare || Boolean(options.missing)) };
      });
      return { value, position, keys };
    })
    .filter(({ keys }) => {
      const gaps = keys.filter(({ isGap }) => isGap);
      if (gaps.length === 0) return true;
      if (options.missing === "skip") return false;
      if (options.missing === "throw" || (!options.missing && gaps.some(({ key }) => key == null)))
        throw new TypeError("missing");
      return true;
    });
}

/** Negative if `a` is ahead of `b`, where a `direction` of 1 puts the least first. */
function ahead(a, b, direction, gapsFirst, options): number {
  for (const [i, entry] of keysOf(options).entries()) {
    const [left, right] = [a.keys[i], b.keys[i]];
    const order =
      left.isGap || right.isGap
        ? (left.isGap - right.isGap) * (gapsFirst ? -1 : 1)
        : (entry.compare ?? compare)(left.key, right.key) * direction * (entry.reverse ? -1 : 1);
    if (order) return order;
  }
  return 0;
}

function winner(list, direction, options) {
  const inTurn = options.last ? list.toReversed() : list;
  return inTurn.reduce((a, b) => (ahead(b, a, -direction, true, options) < 0 ? b : a));
}

function chooser(answer) {
  return (items, options: any = {}) => {
    const list = entries(items, options);
    if (list.length > 0) return answer(winner(list, -1, options), winner(list, 1, options));
    if ("default" in options) return options.default;
    throw new EmptyError();
  };
}

function total(identity, ofNumbers, ofBigints) {
  return (items, options: any = {}) => {
    const terms = entries(items, options).map(({ value }) => value);
    if (terms.length === 0) {
      if ("default" in options) return options.default;
      const big = /^Big/.test(items[Symbol.toStringTag]) && options.of === undefined;
      return big ? BigInt(identity) : identity;
    }
    if (terms.every((term) => typeof term === "bigint")) return terms.reduce(ofBigints);
    if (terms.some((term) => typeof term === "bigint" || !isNumeric(term)))
      throw new TypeError("mixed");
    return ofNumbers(terms.map(Number));
  };
}

function sorted(items, options: any = {}) {
  const direction = options.reverse ? -1 : 1;
  return entries(items, options)
    .sort((a, b) => ahead(a, b, direction, options.missing === "first", options))
    .map(({ value }) => value);
}

const add = (a, b) => a + b;
const multiply = (a, b) => a * b;
const first = (n, list) => (n > 0 ? list().slice(0, n) : []);

export const reference = {
  min: chooser((low) => low.value),
  max: chooser((_, high) => high.value),
  minmax: chooser((low, high) => [low.value, high.value]),
  argmin: chooser((low) => low.position),
  argmax: chooser((_, high) => high.position),
  sum: total(0, exactSum, add),
  product: total(1, (terms) => terms.reduce(multiply), multiply),
  any: (items, options?) => [...items].some((item) => select(options?.of, item)),
  all: (items, options?) => [...items].every((item) => select(options?.of, item)),
  len: (items) => [...items].length,
  sorted,
  nsmallest: (n, items, options?) => first(n, () => sorted(items, options)),
  nlargest: (n, items, options?) => first(n, () => sorted(items, { ...options, reverse: true })),
};
