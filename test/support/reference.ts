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

/** The items that take part, each with its key and its position in the source. */
function entries(items, options) {
  const values = Array.from(items, (item) => select(options.of, item));
  if (options.initial !== undefined) values.unshift(options.initial);
  return values
    .map((value, position) => ({ value, position, key: select(options.key, value) }))
    .filter(({ key }) => {
      if (options.compare && !options.missing) return true;
      const absent = key === null || key === undefined;
      if (!absent && !isUnordered(key)) return true;
      if (options.missing === "skip") return false;
      if (absent || options.missing === "throw") throw new TypeError("missing");
      return true;
    });
}

function winner(list, direction, options) {
  const order = options.compare ?? compare;
  const inTurn = options.last ? list.toReversed() : list;
  const unordered = !options.compare && inTurn.find(({ key }) => isUnordered(key));
  return unordered || inTurn.reduce((a, b) => (direction * order(b.key, a.key) > 0 ? b : a));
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
  const order = options.compare ?? compare;
  const direction = options.reverse ? -1 : 1;
  const list = entries(items, options);
  const goesLast = ({ key }) => !options.compare && isUnordered(key);
  const ordered = list.filter((entry) => !goesLast(entry));
  ordered.sort((a, b) => direction * order(a.key, b.key) || a.position - b.position);
  return [...ordered, ...list.filter(goesLast)].map(({ value }) => value);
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
