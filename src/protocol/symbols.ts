const min: unique symbol = Symbol.for("shortfold.min");
const max: unique symbol = Symbol.for("shortfold.max");
const minmax: unique symbol = Symbol.for("shortfold.minmax");
const argmin: unique symbol = Symbol.for("shortfold.argmin");
const argmax: unique symbol = Symbol.for("shortfold.argmax");
const sum: unique symbol = Symbol.for("shortfold.sum");
const product: unique symbol = Symbol.for("shortfold.product");
const any: unique symbol = Symbol.for("shortfold.any");
const all: unique symbol = Symbol.for("shortfold.all");
const len: unique symbol = Symbol.for("shortfold.len");
const sorted: unique symbol = Symbol.for("shortfold.sorted");
const nsmallest: unique symbol = Symbol.for("shortfold.nsmallest");
const nlargest: unique symbol = Symbol.for("shortfold.nlargest");
const compare: unique symbol = Symbol.for("shortfold.compare");
const add: unique symbol = Symbol.for("shortfold.add");
const accepts: unique symbol = Symbol.for("shortfold.accepts");

/**
 * The symbols by which a collection answers for itself. Each is `Symbol.for("shortfold.NAME")`,
 * so a library can take part without depending on this one.
 *
 * @example
 * max({ [protocol.max]: () => 9 }); // 9
 */
export const protocol: {
  readonly min: typeof min;
  readonly max: typeof max;
  readonly minmax: typeof minmax;
  readonly argmin: typeof argmin;
  readonly argmax: typeof argmax;
  readonly sum: typeof sum;
  readonly product: typeof product;
  readonly any: typeof any;
  readonly all: typeof all;
  readonly len: typeof len;
  readonly sorted: typeof sorted;
  readonly nsmallest: typeof nsmallest;
  readonly nlargest: typeof nlargest;
  readonly compare: typeof compare;
  readonly add: typeof add;
  readonly accepts: typeof accepts;
} = Object.freeze({
  min,
  max,
  minmax,
  argmin,
  argmax,
  sum,
  product,
  any,
  all,
  len,
  sorted,
  nsmallest,
  nlargest,
  compare,
  add,
  accepts,
});

/** What a hook returns to say "scan me". It is `Symbol.for("shortfold.decline")`. */
export const DECLINE: unique symbol = Symbol.for("shortfold.decline");
